-- `recorded` needs rates without an error. `adjusted` also needs a completeness, given or open to an estimate.
with

obstacles as (
    select
        population_id,
        min(code) as obstacle
    from (
        select * from {{ ref('exposure_problems') }}
        union all
        select * from {{ ref('rate_unit_problems') }}
    ) as problems
    where severity = 'error' or code = 'nobody_counted'
    group by population_id
),

recorded as (
    select
        periods.population_id,
        obstacles.obstacle
    from {{ ref('death_periods') }} as periods
    left join obstacles on periods.population_id = obstacles.population_id
    anti join {{ ref('rejected_populations') }} as rejected on periods.population_id = rejected.population_id
),

with_completeness as (
    select population_id from {{ ref('input_indicators') }}
    where completeness is not null
    union all
    select population_id from {{ ref('bennett_horiuchi__eligible') }}
    where obstacle is null
    union all
    select population_id from {{ ref('death_distribution__eligible') }}
    where obstacle is null
)

select
    population_id,
    'death_rates' as method,
    'recorded' as variant,
    obstacle
from recorded
union all
select
    population_id,
    'death_rates' as method,
    'adjusted' as variant,
    obstacle
from recorded
where population_id in (select with_completeness.population_id from with_completeness)
