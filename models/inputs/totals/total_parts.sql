-- Each sum, in each scenario that a part has, with the keys of its parts as they are written in the input.
-- A part without that scenario gives its base.
with

sums as (
    select
        *,
        count(*) over (partition by input_table, base_id) as part_count
    from {{ ref('sums_over_years') }}
    where is_sum and is_made
),

-- A finished table is found by its population, so it needs no written keys, and exists in the base scenario alone.
parts as (
    select
        sums.*,
        {% for key in given_keys() %}
            written.written_{{ key }},
        {% endfor %}
        coalesce(written.scenario, 'base') as part_scenario,
        written.sex as part_sex,
        written.period_start as part_year,
        written.row_count,
        written.first_age,
        written.file
    from sums
    left join {{ ref('written_keys') }} as written
        on sums.input_table = written.input_table and sums.part_base_id = written.base_id
),

scenarios as (
    select distinct
        input_table,
        base_id,
        part_scenario as scenario
    from parts
),

by_scenario as (
    select
        parts.*,
        scenarios.scenario,
        parts.part_scenario != scenarios.scenario as inherited
    from scenarios
    inner join parts on scenarios.input_table = parts.input_table and scenarios.base_id = parts.base_id
    where parts.part_scenario in (scenarios.scenario, 'base')
    -- As in input_owners, a scenario with a whole age table of its own inherits none of it.
    qualify parts.part_scenario = scenarios.scenario or not coalesce(
        min(case when parts.part_scenario = scenarios.scenario and parts.row_count >= 5 then parts.first_age end)
            over (partition by parts.input_table, parts.base_id, scenarios.scenario, parts.part_base_id)
        <= parts.first_age,
        false
    )
),

totals as (
    select
        input_table,
        base_id,
        scenario,
        {{ id_of(['base_id', 'scenario']) }} as total_id,
        min(period) as period,
        count(distinct part_base_id) as part_count,
        count(distinct part_year) as year_count,
        coalesce(
            min(lacks),
            case when count(distinct part_base_id) < max(by_scenario.part_count) then 'a part in this scenario' end
        ) as lacks
    from by_scenario
    group by input_table, base_id, scenario
)

select
    totals.*,
    {% for key in ['dataset', 'parent_area', 'area', 'residence', 'period_start', 'period_end', 'sex', 'area_code'] %}
        parts.{{ key }},
    {% endfor %}
    {% for key in given_keys() %}
        parts.written_{{ key }},
    {% endfor %}
    parts.area_count,
    parts.is_census and parts.period_start = parts.period_end as is_census,
    parts.part_base_id,
    parts.part_sex,
    parts.part_year,
    parts.inherited,
    parts.row_count,
    parts.first_age,
    parts.file
from by_scenario as parts
inner join totals
    on parts.input_table = totals.input_table and parts.base_id = totals.base_id and parts.scenario = totals.scenario
