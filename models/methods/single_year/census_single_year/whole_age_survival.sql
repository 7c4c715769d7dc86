-- The chance of surviving from each birthday to the next, from age 3 (West Bengal paper, section 2.3 b and c).
with

five_years as (
    select
        population_id,
        age,
        five_year_hazard as population
    from {{ ref('pivotal_survival') }}
    where all_ratios_possible
),

split_hazards as ({{ split_by_multipliers('five_years', ['osculatory', 'sprague']) }}),

-- Those aged x at a census are x + 1/2 on average, so each px here starts half a year after its age.
half_ages as (
    select
        split_hazards.population_id,
        split_hazards.age,
        exp(-split_hazards.population) as px
    from split_hazards
    inner join {{ ref('single_year_requests') }} as requests
        on
            split_hazards.population_id = requests.population_id
            and split_hazards.method = requests.single_year_multipliers
),

whole_ages as (
    select
        population_id,
        age,
        case
            when age = 3
                then (5 * lag(px) over by_age + 15 * px - 5 * lead(px) over by_age + lead(px, 2) over by_age) / 16
            else {{ cubic_midpoint('lag(px, 2) over by_age', 'lag(px) over by_age', 'px', 'lead(px) over by_age') }}
        end as whole_px
    from half_ages
    window by_age as (partition by population_id order by age)
)

select
    population_id,
    age,
    whole_px as px,
    max(age) over (partition by population_id) as last_age
from whole_ages
where whole_px is not null
