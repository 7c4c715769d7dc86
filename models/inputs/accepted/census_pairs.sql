-- The two censuses of each intercensal population: those of its own scenario, else those of the base.
with

populations as (select * from {{ ref('populations') }}),

-- A scenario whose own census was rejected must not fall back on the base, so the choice is made before the checks.
censuses as (
    select distinct
        populations.population_id,
        populations.base_id,
        populations.scenario
    from populations
    inner join {{ ref('input_owners') }} as owners on populations.population_id = owners.population_id
    where owners.is_census
),

pairs as (
    select
        populations.population_id,
        populations.period_start,
        populations.period_end,
        earlier.population_id as first_census_id,
        later.population_id as second_census_id
    from {{ ref('census_succession') }} as successions
    inner join populations on successions.base_id = populations.base_id
    inner join censuses as earlier
        on successions.first_base_id = earlier.base_id and earlier.scenario in (populations.scenario, 'base')
    inner join censuses as later
        on successions.second_base_id = later.base_id and later.scenario in (populations.scenario, 'base')
    where
        populations.population_id not in (
            select rejected.population_id from {{ ref('rejected_populations') }} as rejected
        )
    qualify row_number() over (
        partition by populations.population_id order by earlier.scenario = 'base', later.scenario = 'base'
    ) = 1
)

select
    pairs.population_id,
    pairs.first_census_id,
    pairs.second_census_id,
    coalesce(later.census_date - earlier.census_date, pairs.period_end - pairs.period_start) as years_apart,
    earlier.open_age as first_open_age,
    later.open_age as second_open_age,
    earlier.total as first_total,
    later.total as second_total
from pairs
inner join {{ ref('age_distributions') }} as earlier on pairs.first_census_id = earlier.population_id
inner join {{ ref('age_distributions') }} as later on pairs.second_census_id = later.population_id
where
    earlier.is_count and later.is_count
    and coalesce(later.census_date - earlier.census_date, pairs.period_end - pairs.period_start) > 0
