-- The hazard of the five years that follow the middle year of each group (West Bengal paper, section 2.3 a), from the
-- ten-year hazards as counted or, where those are impossible, as graduated.
with

graduated as (select * from {{ ref('graduated_cohorts') }}),

cohorts as (
    select
        counted.population_id,
        counted.single_year_form,
        counted.age,
        counted.first_count,
        counted.second_count,
        counted.survival_ratio,
        coalesce(graduated.ten_year_hazard, counted.ten_year_hazard) as ten_year_hazard,
        graduated.age is not null as is_graduated
    from {{ ref('pivotal_cohorts') }} as counted
    left join graduated on {{ same('counted', 'graduated', ['population_id', 'age']) }}
    qualify is_graduated = max(is_graduated) over (partition by counted.population_id)
),

-- The paper prints the divisor as 2, but its table was made with 4.
averaged as (
    select
        *,
        (lag(ten_year_hazard) over by_age + ten_year_hazard) / 4 as mean_hazard
    from cohorts
    window by_age as (partition by population_id order by age)
),

-- That mean is a 1-2-1 smoothing of the true hazards, which overstates a curve by 5% at adult ages. Smoothing once
-- more measures by how much, exactly so under Gompertz's law.
curved as (
    select
        *,
        mean_hazard / nullif({{ one_two_one('mean_hazard', 'by_age') }}, 0) as curvature_factor
    from averaged
    window by_age as (partition by population_id order by age)
),

from_twelve as (
    select
        *,
        mean_hazard * case
            when single_year_form = 'original' then 1
            else coalesce(curvature_factor, lag(curvature_factor) over by_age)
        end as hazard_from_twelve
    from curved
    window by_age as (partition by population_id order by age)
),

-- Mortality falls too fast in childhood for a mean, so those hazards are what is left of their ten years'.
from_seven as (
    select
        *,
        coalesce(hazard_from_twelve, ten_year_hazard - lead(hazard_from_twelve) over by_age) as hazard_from_seven
    from from_twelve
    window by_age as (partition by population_id order by age)
)

select
    population_id,
    age,
    first_count,
    second_count,
    survival_ratio,
    case when age = 2 then ten_year_hazard - lead(hazard_from_seven) over by_age else hazard_from_seven end
        as five_year_hazard,
    is_graduated,
    min(coalesce(ten_year_hazard > 0, false)) over (partition by population_id) as all_ratios_possible
from from_seven
window by_age as (partition by population_id order by age)
