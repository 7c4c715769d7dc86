{{ config(materialized='ephemeral') }}
-- The deaths of each population whose people are known, and the years of life that they cost, on the data's own ages.
-- No year is discounted or weighted by age.
with

standard as (
    select
        age,
        years_lost,
        coalesce((lead(years_lost) over (order by age)) - years_lost, 0) as change_in_year
    from {{ ref('standard_years_lost') }}
),

age_groups as (
    select
        *,
        least(105e0, case
            when age_width is null then greatest(age + 5e0, 80e0)
            when age = 0 and age_width = 1 then 0.1e0
            when age = 0 and age_width = 5 then 1e0
            else age + age_width / 2e0
        end) as age_at_death,
        case
            when age >= 75 then 0e0
            when age + age_width > 75 then power(75 - age, 2) / (2 * age_width)
            else 75 - age_at_death
        end as years_before_75
    from {{ ref('rate_groups') }}
    where has_people
)

select
    population_id,
    cause,
    sum(age_groups.deaths) as deaths,
    -- Rounded so that ten deaths, shared out and summed again, are still ten.
    round(sum(age_groups.counted_deaths), 9) as counted_deaths,
    max(person_years_above) as person_years,
    not min(starts_rate) as has_empty_group,
    sum(age_groups.deaths * (standard.years_lost + (age_at_death - standard.age) * standard.change_in_year))
        as years_lost,
    case when max(age_groups.age) >= 75 then sum(age_groups.deaths * years_before_75) end as years_lost_before_75
from age_groups
inner join standard on floor(age_groups.age_at_death) = standard.age
group by population_id, cause
