-- The counts that stand for the people at risk, with weights that add up to 1: those of the period itself, else
-- those of each 1 January from its start to its end, else the enclosing censuses interpolated to mid-period, else the
-- counts inside the period.
with

in_period as (
    select * from {{ ref('distributions_in_period') }}
    where is_count
),

januaries as (
    select
        populations.population_id,
        populations.base_id,
        populations.place_id,
        populations.scenario,
        distributions.census_date as january
    from {{ ref('age_distributions') }} as distributions
    inner join {{ ref('populations') }} as populations on distributions.population_id = populations.population_id
    where
        distributions.is_count
        -- That of 31 December is dated the next day.
        and distributions.census_date in (populations.period_start, populations.period_start + 1)
        and populations.period_start = populations.period_end
),

around as (
    select
        periods.population_id,
        januaries.population_id as distribution_id,
        januaries.january in (periods.period_start, periods.period_end + 1) as is_end
    from {{ ref('death_periods') }} as periods
    inner join januaries
        on
            periods.place_id = januaries.place_id
            and januaries.scenario in (periods.scenario, 'base')
            and januaries.january between periods.period_start and periods.period_end + 1
    qualify
        row_number() over (partition by periods.population_id, januaries.base_id order by januaries.scenario = 'base')
        = 1
),

with_both_ends as (
    select * from around
    qualify sum(case when is_end then 1 else 0 end) over (partition by population_id) = 2
),

enclosed as (
    select
        periods.population_id,
        periods.share_of_interval,
        pairs.first_census_id,
        pairs.second_census_id
    from {{ ref('death_periods') }} as periods
    inner join {{ ref('census_pairs') }} as pairs on periods.pair_id = pairs.population_id
),

candidates as (
    select
        population_id,
        distribution_id,
        1e0 as weight,
        case
            when not is_own then 5
            when distribution_id in (select januaries.population_id from januaries) then 3
            else 1
        end as preference
    from in_period
    union all
    select
        population_id,
        distribution_id,
        case when is_end then 0.5e0 else 1e0 end as weight,
        2 as preference
    from with_both_ends
    union all
    select
        population_id,
        first_census_id as distribution_id,
        1 - share_of_interval as weight,
        4 as preference
    from enclosed
    union all
    select
        population_id,
        second_census_id as distribution_id,
        share_of_interval as weight,
        4 as preference
    from enclosed
),

preferred as (
    select * from candidates
    where weight > 0
    qualify preference = min(preference) over (partition by population_id)
)

select
    population_id,
    distribution_id,
    weight / sum(weight) over (partition by population_id) as weight
from preferred
