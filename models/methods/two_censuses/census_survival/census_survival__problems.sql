-- Why census_survival gave no table, or one to be careful with.
{% set method = 'census_survival' %}
with

hindered as ({{ hindered_pairs(ref('census_survival__eligible')) }}),

smoothings as (
    select
        cohorts.population_id,
        cohorts.age,
        cohorts.corrected_ratio as largest,
        smoothed.pass_count,
        smoothed.smoothed_ratio is not null as is_settled,
        count(*) over (partition by cohorts.population_id) as impossible_count
    from {{ ref('census_cohorts') }} as cohorts
    inner join {{ ref('smoothed_survival_ratios') }} as smoothed
        on cohorts.population_id = smoothed.population_id and cohorts.age = smoothed.age
    where cohorts.corrected_ratio >= 1
    qualify row_number() over (
        partition by cohorts.population_id order by cohorts.corrected_ratio desc, cohorts.age asc
    ) = 1
),

empty_cohorts as (
    select * from {{ ref('census_cohorts') }}
    where
        age < 60 and coalesce(corrected_ratio, 0) <= 0
        and population_id not in (select hindered.population_id from hindered)
),

schedules as (select * from {{ ref('census_survival__schedules') }}),

ends as (select * from {{ ref('census_survival_ends') }})

{{ finding('warning', 'censuses_not_ten_years_apart',
    'The censuses are {years_apart:2} years apart. census_survival follows cohorts for ten years, give or take three
    months, so it gives no table. Use preston_bennett, which takes any interval.',
    'hindered', "obstacle = 'censuses_not_ten_years_apart'", method=method) }}
union all
{{ finding('warning', 'too_few_cohorts',
    'census_survival needs five-year groups from 0 to 59 in the first census and to 69 in the second. They run from
    {first_from} to {first_to - 1} and to {second_to - 1}. Use the census_projection table.',
    'hindered', "obstacle = 'too_few_cohorts'", method=method) }}
union all
{{ finding('warning', 'empty_age_group',
    'The cohort aged {age} to {age + 4} has nobody in one census, so census_survival gives no table. Join the area to a
    neighbour.', 'empty_cohorts', age='age', method=method, once=true) }}
union all
{{ finding('warning', 'survival_ratio_above_one',
    "Survival ratios of 1 or more: {impossible_count} of 12, the largest {largest:3} at age {age}. Children were missed,
    ages misreported, or migrants came. {case when is_settled
        then concat('census_survival smoothed the ratios, in passes: ', pass_count, '.')
        else 'Twenty smoothing passes did not remove them, so census_survival gives no table.' end}
    Prefer the census_projection table.",
    'smoothings', 'not is_settled or ' ~ is_worth_detail(), age='age', method=method) }}
union all
{{ finding('warning', 'old_age_slope_refused',
    "Mortality from age 40 to 59 {case when fitted_slope > 1e-9 then 'would leave nobody at 85' else 'does not rise' end}
    (Gompertz slope {fitted_slope:3}), so that line is refused.
    {case when slope is null then 'There is no census_projection table to fall back on, so there is no table.'
        else 'Ages from 60 fall back on the line of the census_projection table, which is the one to prefer.' end}",
    'ends', 'not is_sound and (slope is null or ' ~ is_worth_detail() ~ ')', of_table=true) }}
union all
{{ finding('warning', 'old_age_slope_low',
    'The Gompertz slope at ages 40 to 59 is {fitted_slope:3}, where 0.04 to 0.12 is usual, so old-age mortality is too
    low and life expectancy too high. Prefer the census_projection table.',
    'ends', 'is_sound and fitted_slope < 0.03 and ' ~ is_worth_detail(), of_table=true) }}
union all
{{ finding('warning', 'infant_mortality_out_of_range',
    "Kohli's equation gives no possible mortality at ages 1-4 for infant mortality of {infant:1}, so the table starts at
    age 5. Give under_five_mortality_per_1000 too.",
    'ends', "variant != 'as_published' and infant is not null and not starts_at_birth", method=method) }}
union all
{{ finding('warning', 'infant_mortality_out_of_range',
    "Kohli's equation was fitted to infant mortality above 100, and at {infant:1} may understate mortality at ages 1-4.
    Give under_five_mortality_per_1000 too.",
    'ends', "variant != 'as_published' and starts_at_birth and uses_kohli and infant < 100", of_table=true) }}
union all
{{ finding('warning', 'uneven_deaths',
    "Deaths at age {age} are so few beside their neighbours' that Shukla's person-years are impossible, so they are put
    at the middle of the group. Check the censuses around that age.",
    'schedules', 'is_uneven and ' ~ is_worth_detail(), age='age', of_table=true, once=true) }}
