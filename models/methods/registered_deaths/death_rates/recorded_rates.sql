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
    rates.population_id,
    rates.age,
    rates.age_width,
    rates.mx,
    rates.deaths,
    rates.exposure,
    rates.years
from {{ ref('offered_rates') }} as rates
anti join errors on rates.population_id = errors.population_id
