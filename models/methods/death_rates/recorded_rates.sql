{{ config(materialized='view') }}
-- The death rates that passed every check. deaths and exposure (person-years) are null where only rates were given.
with

errors as (
    select population_id from {{ ref('exposure_problems') }}
    where severity = 'error'
    union all
    select population_id from {{ ref('rate_unit_problems') }}
    where severity = 'error'
)

select
    population_id,
    age,
    age_width,
    mx,
    deaths,
    exposure,
    years
from {{ ref('offered_rates') }} as rates
where not exists (
    select 1 from errors
    where errors.population_id = rates.population_id
)
