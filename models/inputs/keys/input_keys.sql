{{ config(materialized='view') }}
-- The keys that populations are made from: those written, less the areas that a unit replaces, and those of the sums.
{% set keys = 'dataset, parent_area, area, residence, period, period_start, period_end, sex, scenario' %}
select
    input_table,
    {% for key in given_keys() %}
        written_{{ key }},
    {% endfor %}
    {{ keys }},
    serves_every_scenario,
    row_count,
    first_age,
    is_census,
    false as is_sum,
    area_code,
    file,
    row_number,
    base_id
from {{ ref('written_keys') }} as written
where
    not exists (
        select 1 from {{ ref('sums_over_units') }} as units
        where units.is_sum and written.input_table = units.input_table and written.base_id = units.part_base_id
    )
union all
select
    input_table,
    {{ keys_of_total('total_id', 'written_') }},
    {{ keys }},
    scenario = 'base' as serves_every_scenario,
    max(row_count) as row_count,
    min(first_age) as first_age,
    min(is_census) as is_census,
    true as is_sum,
    max(area_code) as area_code,
    min(file) as file,
    null as row_number,
    base_id
from {{ ref('total_parts') }}
group by input_table, total_id, base_id, {{ keys }}
