{#
    An input table with a population_id in place of its keys, before any check. A row without a scenario is
    `inherited` by every scenario of its population that has no such row of its own.
    In a table by age, age_width is the distance to the next age: null for the open group and for age not stated.
#}
{% macro keyed_input(table) %}
    {%- set definition = input_definition(table) -%}
    {%- set names = definition.columns | map(attribute='name') | list -%}
    with raw as ({{ raw_input(table) }}),

    keyed as (
        select
            owners.population_id,
            owners.inherited,
            {%- for name in names %}
            raw.{{ name }}{{ ' as given_age_width' if name == 'age_width' }},
            {%- endfor %}
            raw.unreadable,
            raw.file,
            raw.row_number
        from raw
        inner join {{ ref('input_owners') }} as owners
            on owners.input_table = '{{ table }}'
            {%- for key in given_keys() %}
            and raw.{{ key }} = owners.{{ key }}
            {%- endfor %}
    ),

    served as (
        select * from keyed where not inherited
        union all
        select * from keyed as shared
        where inherited
        {%- if definition.row_key %}
            and not exists (
                select 1 from keyed as own
                where not own.inherited and own.population_id = shared.population_id
                {%- for name in definition.row_key %}
                    and own.{{ name }} is not distinct from shared.{{ name }}
                {%- endfor %}
            )
        {%- endif %}
    )

    select
        *
        {%- if 'age_width' in names %},
        lead(age) over (partition by population_id order by age nulls last, row_number) - age as age_width
        {%- endif %}
    from served
{% endmacro %}

{# The rows of a keyed input table whose population passed every check. #}
{% macro accepted_rows(keyed_model) -%}
    select * from {{ ref(keyed_model) }} as keyed
    where not exists (
        select 1 from {{ ref('rejected_populations') }} as rejected where rejected.population_id = keyed.population_id
    )
{%- endmacro %}

{# A count with the age not stated shared out in proportion. `totals` has its stated and unstated sums. #}
{% macro pro_rata(count, stated, unstated) -%}
    {{ count }} * (1e0 + coalesce({{ unstated }} / nullif({{ stated }}, 0), 0e0))
{%- endmacro %}
