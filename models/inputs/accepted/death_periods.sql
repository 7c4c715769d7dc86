-- Each population with deaths or death rates, and the pair of censuses that encloses its period, if one does.
with

populations as (select * from {{ ref('populations') }}),

periods as (
    select * from populations
    where population_id in (
        select deaths.population_id from {{ ref('keyed_deaths') }} as deaths
        union all
        select rates.population_id from {{ ref('keyed_death_rates') }} as rates
    )
),

pairs as (
    select populations.* from populations
    inner join {{ ref('census_pairs') }} as pairs on populations.population_id = pairs.population_id
)

select
    periods.population_id,
    periods.place_id,
    periods.scenario,
    periods.period_start,
    periods.period_end,
    pairs.population_id as pair_id,
    ((periods.period_start + periods.period_end) / 2e0 - pairs.period_start)
    / (pairs.period_end - pairs.period_start) as share_of_interval
from periods
left join pairs
    on
        periods.place_id = pairs.place_id
        and pairs.scenario in (periods.scenario, 'base')
        and periods.period_start >= pairs.period_start
        and periods.period_end <= pairs.period_end
qualify row_number() over (partition by periods.population_id order by pairs.scenario = 'base', pairs.period_start) = 1
