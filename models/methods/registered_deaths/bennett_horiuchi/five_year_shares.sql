-- Percent at ages 0-4, ..., 65-69, 70+ in each distribution that has those bounds, and in Bhat's overlapping
-- ten-year groups 0-9, 5-14, ..., 60-69, 65+. Rows 65 and 70 both hold 65+.
with

grouped as (
    select
        population_id as distribution_id,
        {{ five_year_group('counted.age', 70) }} as age,
        min(counted.age) as first_age,
        sum(population) as people,
        max(case when counted.age % 5 = 0 and counted.age <= 70 then counted.growth_differential end)
            as growth_differential
    from {{ ref('input_population') }} as counted
    where
        population_id in (
            select sources.distribution_id from {{ ref('growth_sources') }} as sources
            union all
            select in_period.distribution_id from {{ ref('distributions_in_period') }} as in_period
        )
    group by all
),

shares as (
    select
        *,
        100 * people / sum(people) over whole as population_percent
    from grouped
    window whole as (partition by distribution_id)
    qualify count(case when first_age = age and people > 0 then 1 end) over whole = 15
)

select
    distribution_id,
    age,
    people,
    population_percent,
    growth_differential,
    population_percent + coalesce(lead(population_percent) over by_age, lag(population_percent) over by_age)
        as ten_year_percent
from shares
window by_age as (partition by distribution_id order by age)
