-- Each distinct set of keys in each input table, as written and in standard form.
{% set is_census = "max(coalesce(lower(source) = 'census', population is not null))" %}
with

written as (
    {% for table in keyed_tables() %}
        {% set by_age = table not in ['indicators', 'parameters', 'children', 'reading_problems'] %}
        select
            '{{ table }}' as input_table,
            {{ given_keys() | join(', ') }},
            count(*) as row_count,
            {{ 'min(age)' if by_age else 'cast(null as double)' }} as first_age,
            {{ is_census if table == 'population' else 'false' }} as is_census,
            {{ 'count(population) > 0' if table == 'population' else table in summed_tables() }} as is_count,
            {% set has_code = table not in ['parameters', 'reading_problems'] %}
            {{ 'max(area_code)' if has_code else 'cast(null as string)' }} as area_code,
            min(file) as file,
            min(row_number) as row_number
        from ({{ raw_input(table) }}) as raw
        group by {{ given_keys() | join(', ') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

cleaned as ({{ with_clean_keys('written') }}),

defaulted as (
    select
        input_table,
        {% for key in given_keys() %}
            cleaned.{{ key }} as written_{{ key }},
        {% endfor %}
        coalesce(clean_dataset, 'user') as dataset,
        clean_parent_area as parent_area,
        clean_area as area,
        coalesce(clean_residence, 'total') as residence,
        clean_period as period,
        period_start,
        period_end,
        coalesce(clean_sex, 'both') as sex,
        coalesce(clean_scenario, 'base') as scenario,
        clean_scenario is null as serves_every_scenario,
        row_count,
        first_age,
        is_census,
        is_count,
        area_code,
        file,
        row_number
    from cleaned
    -- A finding about a whole file belongs to no population.
    where not (input_table = 'reading_problems' and clean_area is null)
)

select
    *,
    {{ base_id() }} as base_id
from defaulted
