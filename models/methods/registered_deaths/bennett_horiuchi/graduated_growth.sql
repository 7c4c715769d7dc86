-- Bhat (2000), Table 4, columns 3 to 5, and the graduation of ten-year growth to five-year groups.
-- Natural increase, which is yet to be found, is left out of every rate.
with

migration_pattern as (
    select
        sex,
        age,
        relative_risk
    from {{ ref('migration_risk') }}
    union all
    select
        'both' as sex,
        age,
        avg(relative_risk) as relative_risk
    from {{ ref('migration_risk') }}
    group by age
),

ten_year as (
    select
        ages.*,
        growth.variant,
        growth.growth_differential,
        growth.total_growth - assumptions.net_migration as counted_increase,
        assumptions.net_migration * pattern.relative_risk as migration_rate,
        growth.growth_differential + assumptions.net_migration as observed_ten_year,
        observed_ten_year - migration_rate as ten_year_growth
    from {{ ref('bennett_horiuchi_ages') }} as ages
    inner join {{ ref('growth_differentials') }} as growth
        on ages.population_id = growth.population_id and ages.age = growth.age
    inner join {{ ref('bennett_horiuchi_assumptions') }} as assumptions
        on ages.population_id = assumptions.population_id
    inner join migration_pattern as pattern on assumptions.sex = pattern.sex and least(ages.age, 65) = pattern.age
)

select
    *,
    avg(ten_year_growth) over with_previous as growth,
    avg(observed_ten_year) over with_previous as observed_growth
from ten_year
window with_previous as (partition by population_id, variant order by age rows between 1 preceding and current row)
