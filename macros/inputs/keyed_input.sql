{#
    The source `table` with a population_id in place of its keys, before any check. A row without a scenario is
    `inherited` by every scenario of its population that has no such row of its own.
#}
{% macro keyed_rows(table) %}
    {%- set definition = input_definition(table) -%}
    {%- set names = definition.columns | map(attribute='name') | list -%}
    {%- set raw = raw_input(table) ~ (summed_input(table) if table in summed_tables() else '') -%}
    (
        {{ owned_rows(table, raw, names, 'not owners.inherited') }}
        union all
        select * from ({{ owned_rows(table, raw, names, 'owners.inherited') }}) as shared
        {%- if definition.row_key %}
        where not exists (
            select 1
            from ({{ owned_rows(table, raw, names, 'not owners.inherited and owners.population_id in (
                select heirs.population_id from ' ~ ref('input_owners') ~ ' as heirs where heirs.inherited)') }}) as own
            where own.population_id = shared.population_id
            {%- for name in definition.row_key %}
                and own.{{ name }} is not distinct from shared.{{ name }}
            {%- endfor %}
        )
        {%- endif %}
    )
{% endmacro %}

{# The rows of the totals and units, in the layout of raw_input. A column that cannot be added up is null. #}
{% macro summed_input(table) %}
    union all
    select
        {{ keys_of_total('total_id') }},
        {%- for column in input_definition(table).columns %}
        {{ column.name if column.name in summed_tables()[table] else 'cast(null as ' ~ column.data_type ~ ') as ' ~ column.name }},
        {%- endfor %}
        unreadable,
        file,
        row_number
    from {{ ref('summed_' ~ table) }}
{% endmacro %}

{# Null for the open group, and for age not stated. #}
{% macro years_to_next_age() -%}
    lead(age) over (partition by population_id order by age nulls last, row_number) - age
{%- endmacro %}

{# Not a CTE: few tables have inherited rows, and the rest need then be neither copied nor read twice. #}
{% macro owned_rows(table, raw, names, condition) -%}
    select
        owners.population_id,
        owners.inherited,
        {%- for name in names %}
        raw.{{ name }}{{ ' as given_age_width' if name == 'age_width' }},
        {%- endfor %}
        raw.unreadable,
        raw.file,
        raw.row_number
    from ({{ raw }}) as raw
    inner join {{ ref('input_owners') }} as owners
        on owners.input_table = '{{ table }}'
        {%- for key in given_keys() %}
        and raw.{{ key }} = owners.{{ key }}
        {%- endfor %}
    where {{ condition }}
{%- endmacro %}

{# The rows of a keyed input table whose population passed every check. #}
{% macro accepted_rows(keyed_model) -%}
    select keyed.* from {{ ref(keyed_model) }} as keyed
    anti join {{ ref('rejected_populations') }} as rejected on keyed.population_id = rejected.population_id
{%- endmacro %}

{# A count with the age not stated shared out in proportion. `totals` has its stated and unstated sums. #}
{% macro pro_rata(count, stated, unstated) -%}
    {{ count }} * (1e0 + coalesce({{ unstated }} / nullif({{ stated }}, 0), 0e0))
{%- endmacro %}
