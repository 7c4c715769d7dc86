{{ config(materialized='view') }}
-- Each population's deaths and person-years by age. Where its people are not known, its life table stands in for them.
select
    *,
    true as has_people
from {{ ref('deaths_by_age') }}
union all
select
    ages.population_id,
    ages.age,
    ages.age_width,
    ages.dx as deaths,
    null as counted_deaths,
    ages.lx as deaths_above,
    null as counted_above,
    ages.person_years_above,
    true as starts_rate,
    false as has_people
from {{ ref('analysed_table_ages') }} as ages
anti join {{ ref('deaths_by_age') }} as known on ages.population_id = known.population_id
