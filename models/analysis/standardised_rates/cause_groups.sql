-- A cause has its share of the deaths at each age. No more of them count towards its limits than were certified.
with

age_groups as (
    select * from {{ ref('all_cause_groups') }}
    where population_id in (select bands.population_id from {{ ref('cause_bands') }} as bands)
),

shares as ({{ cause_shares('age_groups') }}),

certified as (
    select
        population_id,
        cause,
        sum(cause_deaths) as cause_deaths
    from {{ ref('cause_bands') }}
    group by population_id, cause
),

shared_out as (
    select
        age_groups.*,
        shares.cause,
        shares.share,
        least(1e0, coalesce(certified.cause_deaths / nullif(
            sum(shares.share * age_groups.counted_deaths) over (partition by shares.population_id, shares.cause), 0
        ), 1e0)) as certified_share
    from age_groups
    inner join shares on age_groups.population_id = shares.population_id and age_groups.age = shares.age
    inner join certified on shares.population_id = certified.population_id and shares.cause = certified.cause
)

select
    population_id,
    age,
    age_width,
    share * shared_out.deaths as deaths,
    share * certified_share * shared_out.counted_deaths as counted_deaths,
    {{ sum_above('share * shared_out.deaths', 'population_id, cause') }} as deaths_above,
    {{ sum_above('share * certified_share * shared_out.counted_deaths', 'population_id, cause') }} as counted_above,
    person_years_above,
    starts_rate,
    has_people,
    cause
from shared_out
