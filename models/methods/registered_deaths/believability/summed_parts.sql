-- Each part of a sum of deaths, with its share of the people and the share of its deaths that it seems to lack.
with

parts as (
    select distinct
        total_id,
        part_base_id,
        scenario,
        area,
        residence
    from {{ ref('total_parts') }}
    where input_table = 'deaths' and base_id != part_base_id
)

select
    parts.total_id,
    populations.population_id,
    counts.people / sum(counts.people) over (partition by parts.total_id) as share,
    judged.table_id as judged_table_id,
    concat_ws(', ', populations.area, populations.residence, populations.period, populations.sex) as label,
    -- Deaths counted in the wrong place are still in a sum of places.
    coalesce(
        judged.code in (
            'deaths_by_place_of_death', 'residence_in_doubt', 'deaths_of_larger_area', 'rates_high_at_all_ages'
        )
        and (parts.area != populations.area or parts.residence != populations.residence), false
    ) as is_misplaced,
    coalesce(codes.bars_quoting, false) and not is_misplaced as is_barred,
    case when is_barred or is_misplaced then 1 - exp(-judged.e5_excess / {{ e5_per_log_rate() }}) end as shortfall
from parts
inner join {{ ref('populations') }} as populations
    on parts.part_base_id = populations.base_id and parts.scenario = populations.scenario
inner join {{ ref('counted_totals') }} as counts on populations.population_id = counts.population_id
left join {{ ref('level_verdicts') }} as judged on populations.population_id = judged.population_id
left join {{ ref('problem_codes') }} as codes on judged.code = codes.code
where counts.people > 0
