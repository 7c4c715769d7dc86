{# False on null and NaN. The slack absorbs binary rounding when a difference is exactly the tolerance. #}
{% macro is_close(computed, published, tolerance) -%}
    coalesce({{ is_finite(computed) }} and abs({{ computed }} - {{ published }}) <= {{ tolerance }} + 1e-12, false)
{%- endmacro %}

{#
    A paper's printed columns as the rows that `replication` lists. `keys` are carried over from `relation`, and
    `measures` maps each measure's name to SQL for its [published, computed, tolerance]. Empty cells are left out.
#}
{% macro published_cells(relation, keys, measures) -%}
    {%- for measure, (published, computed, tolerance) in measures.items() %}
    select
        {{ keys }},
        '{{ measure }}' as measure,
        cast({{ published }} as double) as published,
        cast({{ computed }} as double) as computed,
        cast({{ tolerance }} as double) as tolerance
    from {{ relation }}
    where {{ published }} is not null
    {{ 'union all' if not loop.last }}
    {%- endfor %}
{%- endmacro %}

{# True for the cells that only say infant mortality over again. #}
{% macro restates_q0(cells) -%}
    (({{ cells }}.measure in ('qx', 'px', 'dx') and {{ cells }}.age = 0) or ({{ cells }}.measure = 'lx' and {{ cells }}.age = 1))
{%- endmacro %}

{# The columns of a cell in `replication`. Every paper gives the first ten, and names those of the rest that it has. #}
{% macro cell_types() %}
    {{ return({
        'dataset': 'string', 'area': 'string', 'period': 'string', 'sex': 'string', 'source_table': 'string',
        'measure': 'string', 'published': 'double', 'computed': 'double', 'tolerance': 'double', 'basis': 'string',
        'parent_area': 'string', 'residence': 'string', 'scenario': 'string', 'age': 'int',
        'not_reproducible': 'string', 'note': 'string'
    }) }}
{% endmacro %}

{% macro cell_columns() -%}
    {%- for name, type in cell_types().items() -%}
        cast({{ name if loop.index <= 10 or name in varargs else 'null' }} as {{ type }}) as {{ name }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}

{% macro no_cells() -%}
    {%- for name, type in cell_types().items() -%}
        cast(null as {{ type }}) as {{ name }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}

{# A table's name in the seed paper_tables, where Bhat's appendix is one row. #}
{% macro listed_table(source_table) -%}
    regexp_replace({{ source_table }}, '^A[0-9]+$', 'A1 to A84')
{%- endmacro %}
