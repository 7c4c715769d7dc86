{{ config(materialized='view') }}
-- Supplied life tables, as given.
select
    population_id,
    cast(age as int) as age,
    cast(age_width as int) as age_width,
    qx,
    lx,
    ex
from ({{ accepted_rows('keyed_life_tables') }}) as accepted
