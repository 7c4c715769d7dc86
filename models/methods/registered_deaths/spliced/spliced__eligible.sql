{{ config(materialized='view') }}
-- A splice needs death rates with a group that starts at 5, and child mortality from another source.
select
    population_id,
    'death_rates' as method,
    'spliced' as variant,
    cast(null as string) as obstacle
from {{ ref('splices') }}
