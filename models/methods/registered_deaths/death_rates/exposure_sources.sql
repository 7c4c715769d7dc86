-- The counts that stand for the people at risk, with weights that add up to 1: those of the period itself,
-- else the enclosing censuses interpolated to mid-period, else the counts inside the period.
with

in_period as (
    select * from {{ ref('distributions_in_period') }}
    where is_count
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
        case when is_own then 1 else 3 end as preference
    from in_period
    union all
    select
        population_id,
        first_census_id as distribution_id,
        1 - share_of_interval as weight,
        2 as preference
    from enclosed
    union all
    select
        population_id,
        second_census_id as distribution_id,
        share_of_interval as weight,
        2 as preference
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
