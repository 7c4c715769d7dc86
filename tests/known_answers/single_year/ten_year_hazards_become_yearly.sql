-- 1: under Gompertz's law the refined form gives back each five-year hazard. 2: a yearly hazard on a straight line
-- comes back at every age, half a year earlier.
{% call known_answer(['graduation_panels', 'pivotal_survival', 'whole_age_survival']) %}

given_single_year_requests as (select unnest([1, 2]) as population_id, 'sprague' as single_year_multipliers),

given_pivotal_cohorts as (
    select
        unnest([1, 2]) as population_id, unnest(['refined', 'original']) as single_year_form, age,
        unnest([0.01 * exp(0.06 * age) * (1 + exp(0.3)), 0.01 * (age + 4.5)]) as ten_year_hazard
    from range(2, 65, 5) as ages (age)
),

found_hazards as (select age, -ln(px) as hazard, last_age from computed_whole_age_survival where population_id = 2),

expected_pivotal_survival as (
    select 1 as population_id, age, 0.01 * exp(0.06 * age) as five_year_hazard from range(2, 65, 5) as ages (age)
),

expected_hazards as (
    select unnest([3, 4, 30, 65]) as age, 0.001 * (age - 0.5) as hazard, 65 as last_age, 1e-7 as tolerance
)

{% endcall %}
