-- The life expectancy that each total of the projection implies, beside the spread of them all.
with

levels as (
    select
        population_id,
        family,
        sex,
        level,
        is_held,
        counted_above,
        age as age_from
    from {{ ref('projection_levels') }}
),

expectancies as (
    {{ table_at_level('levels', ['population_id', 'age_from'], ['ex'], where='model.age in (0, 5)') }}
),

estimates as (
    select
        population_id,
        age_from,
        max(case when age = 0 then ex end) as e0,
        max(case when age = 5 then ex end) as e5
    from expectancies
    group by population_id, age_from
),

spreads as (
    select
        population_id,
        median(e0) as median_e0,
        min(e0) as lowest_e0,
        max(e0) as highest_e0,
        max(e5) - min(e5) as e5_spread
    from estimates
    group by population_id
)

select
    levels.*,
    estimates.e0,
    estimates.e5,
    spreads.median_e0,
    spreads.lowest_e0,
    spreads.highest_e0,
    spreads.e5_spread
from levels
inner join estimates on levels.population_id = estimates.population_id and levels.age_from = estimates.age_from
inner join spreads on levels.population_id = spreads.population_id
