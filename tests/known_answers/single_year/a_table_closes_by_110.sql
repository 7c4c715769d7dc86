-- A tail that never reaches a hazard of 2 closes at 110, and a table without childhood starts at 5. A rise outside 5 to
-- 15% a year is told, and so is each survival ratio from 1.
{% call known_answer(['census_single_year__schedules', 'census_single_year__problems']) %}

given_single_year_tails as (
    select
        n as population_id, [1.049, 1.051, 1.149, 1.151][n] as growth, 0 as constant, 1e-4 as level, 60 as last_age,
        61 as tail_from_age
    from range(1, 5) as tails (n)
),

given_single_year_requests as (
    select population_id, 'refined' as single_year_form, 0.1 as q0 from given_single_year_tails
),

given_graduated_cohorts (population_id, age) as (values (2, 2)),

given_childhood_curves (population_id, age, is_possible) as (values (3, 0, false)),

given_pivotal_survival (population_id, age, survival_ratio, is_graduated, all_ratios_possible) as (
    values
    (2, 2, 0.99, true, true), (2, 7, 1, true, true), (5, 2, 1, false, false), (5, 7, 1.2, false, false),
    (5, 12, 0.99, false, false)
),

found_tables as (
    select population_id, variant, min(age) as first_age, max(age) as open_age, max(age_width) as age_width
    from computed_census_single_year__schedules
    where population_id <= 2
    group by all
),

found_warnings as ({{ findings_of('census_single_year__problems') }}),

exactly_tables (population_id, variant, first_age, open_age, age_width) as (
    values (1, 'refined', 5, 110, 1), (2, 'graduated', 5, 110, 1)
),

exactly_warnings (population_id, code) as (
    values
    (1, 'implausible_tail'), (4, 'implausible_tail'), (2, 'ratios_graduated'), (5, 'survival_ratio_above_one'),
    (3, 'childhood_curve_failed')
),

expected_warnings (population_id, figures) as (values (2, '7 1 1 1'), (5, '2 1 2 1'))

{% endcall %}
