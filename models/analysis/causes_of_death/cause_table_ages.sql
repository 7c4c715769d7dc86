-- The life table gives the level of mortality, and the causes only their shares of its deaths.
with

age_groups as (
    select * from {{ ref('analysed_table_ages') }}
    where population_id in (select bands.population_id from {{ ref('cause_bands') }} as bands)
),

shares as ({{ cause_shares('age_groups') }}),

shared_out as (
    select
        age_groups.*,
        shares.cause,
        shares.share
    from age_groups
    inner join shares on age_groups.population_id = shares.population_id and age_groups.age = shares.age
)

select
    *,
    {{ sum_above('share * dx', 'population_id, cause') }} as cause_deaths_above
from shared_out
