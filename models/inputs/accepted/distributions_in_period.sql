-- The age distributions that lie inside each period of deaths, its own included.
select
    periods.population_id,
    distributions.population_id as distribution_id,
    distributions.source,
    distributions.is_count,
    distributions.new_sample,
    distributions.has_growth_differentials,
    populations.period_start = periods.period_start and populations.period_end = periods.period_end as is_own,
    coalesce(distributions.census_date, (populations.period_start + populations.period_end + 1) / 2e0) as reference_date
from {{ ref('age_distributions') }} as distributions
inner join {{ ref('populations') }} as populations on distributions.population_id = populations.population_id
inner join {{ ref('death_periods') }} as periods
    on
        populations.place_id = periods.place_id
        and populations.scenario in (periods.scenario, 'base')
        and populations.period_start >= periods.period_start
        and populations.period_end <= periods.period_end
qualify
    row_number() over (partition by periods.population_id, populations.base_id order by populations.scenario = 'base')
    = 1
