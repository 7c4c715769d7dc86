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

{# True where two relations agree on all these columns. #}
{% macro same(left, right, columns) -%}
    {%- for column in columns -%}
        {{ left }}.{{ column }} = {{ right }}.{{ column }}{{ ' and ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}
