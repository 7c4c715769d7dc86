-- Ratios under 1 are left alone (1). One of exactly 1 is smoothed, at an end by its neighbour's value (2). Those that
-- are all 1 are given up after 20 passes (3), and an empty cohort leaves none (4). Given q's must be all eleven.
{% call known_answer(['smoothed_survival_ratios', 'census_survival_probabilities', 'census_survival__problems']) %}

given_census_survival__eligible as (select n as population_id from range(1, 5) as pairs (n)),

given_census_cohorts as (
    select
        population_id, age,
        [if(age = 0, 0.99, 0.81), if(age = 0, 1, 0.8), 1,
            if(age = 55, 0, 0.8)][population_id] * (age < 60)::int as corrected_ratio
    from given_census_survival__eligible, range(0, 65, 5) as ages (age)
),

given_input_parameters as (
    select
        n as population_id, 'census_survival' as method, 'qx' as parameter, age,
        if(age = 30, [0.5, 0, 1][n - 4], 0.1) as value
    from range(5, 8) as pairs (n), range(0, 65) as ages (age)
    where age % 5 = 0 or age in (4, 6, 56)
),

given_census_survival_ends (population_id, variant, is_sound, fitted_slope, starts_at_birth, uses_kohli, infant) as (
    values (8, 'centred', true, 0.0301, true, true, 100), (9, 'centred', true, 0.0299, true, true, 99.9)
),

given_intercensal_periods as (
    select n as population_id, true as is_large_area, true as is_growth_plausible from range(1, 10) as pairs (n)
),

found_first as (from computed_smoothed_survival_ratios where age = 0),

found_given as (
    select population_id, count(*) as groups
    from computed_census_survival_probabilities
    where variant = 'given_qx'
    group by all
),

exactly_first (population_id, pass_count, smoothed_ratio) as (values (1, 0, 0.99), (2, 1, 0.85), (3, 20, null)),

exactly_given (population_id, groups) as (values (5, 11)),

expected_census_survival_probabilities (population_id, variant, age, qx) as (
    values (1, 'centred', 5, 0.1), (1, 'as_published', 5, 1 - (0.99 * 0.81) ^ 0.25)
),

exactly_census_survival__problems (population_id, code) as (
    values
    (2, 'survival_ratio_above_one'), (3, 'survival_ratio_above_one'), (4, 'empty_age_group'), (9, 'old_age_slope_low'),
    (9, 'infant_mortality_out_of_range')
)

{% endcall %}
