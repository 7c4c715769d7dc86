-- Each method's estimate over each age range. A method's first choice is the range asked for, else its middle result.
{% set line = ['population_id', 'age_from', 'age_to'] %}
with

lines as (select * from {{ ref('growth_balance_lines') }}),

results as (
    select
        {{ line | join(', ') }},
        'ggb' as method,
        exposure_coverage / slope as completeness,
        1 / slope as completeness_of_rates
    from lines
    union all
    select
        {{ line | join(', ') }},
        method,
        completeness,
        completeness_of_rates
    from {{ ref('extinct_generations') }}
    where age = age_from
),

compared as (
    select
        results.*,
        lines.is_asked_for,
        grids.completeness_spread_limit,
        case when results.method = 'seg' then 'standard' else grids.line_fit end as variant,
        case when results.method != 'seg' then lines.census_coverage_ratio end as census_coverage_ratio,
        open_groups.growth_rate + case when results.method = 'seg' then 0 else lines.intercept end
            as open_age_growth_rate,
        max(results.completeness) over ranges - min(results.completeness) over ranges as completeness_spread,
        round(abs(results.completeness - median(results.completeness) over ranges), 9) as distance_from_middle,
        abs(grids.share_of_interval - 0.5e0) > 0.25e0 as is_off_centre
    from results
    inner join lines on {{ same('results', 'lines', line) }}
    inner join {{ ref('death_distribution_grids') }} as grids on results.population_id = grids.population_id
    left join {{ ref('intercensal_deaths') }} as open_groups
        on
            results.population_id = open_groups.population_id
            and open_groups.age = 70
            and grids.open_age = 70
            and grids.open_age_of_rates = 70
    window ranges as (partition by results.population_id, results.method)
)

select
    *,
    completeness_spread > completeness_spread_limit and not is_asked_for as is_unsteady,
    -- Bennett-Horiuchi's estimates rank from 51. They allow for no change in census coverage, so the hybrid goes first.
    case when completeness is null then null when method = 'ggb_seg' then 10 when method = 'ggb' then 110 else 120 end
    + row_number() over (
        partition by population_id, method
        order by is_asked_for desc, distance_from_middle asc nulls last, age_from asc, age_to asc
    ) as preference
from compared
