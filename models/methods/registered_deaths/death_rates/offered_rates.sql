{{ config(materialized='view') }}
-- Death rates before their own checks: from deaths where there are any, else as given.
select
    population_id,
    age,
    age_width,
    deaths / exposure as mx,
    deaths,
    exposure,
    years,
    'deaths' as given_as,
    file,
    row_number
from {{ ref('counted_rates') }}
union all
select
    given.population_id,
    given.age,
    given.age_width,
    given.mx,
    null as deaths,
    null as exposure,
    null as years,
    given.given_as,
    given.file,
    given.row_number
from {{ ref('input_death_rates') }} as given
anti join {{ ref('deaths_and_exposure') }} as counted on given.population_id = counted.population_id
