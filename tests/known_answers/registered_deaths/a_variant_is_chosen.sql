-- Bhat's order of choice. 1 has four grades: a recorded increase that a search confirms, a search that fails the sex
-- ratio, a recorded increase that none confirms, and a completeness out of range. 2 has no recorded increase, so the
-- slope test leads.
{% call known_answer(['bennett_horiuchi_choice']) %}

given_bennett_horiuchi_assumptions as (
    select
        unnest([1, 2]) as population_id, population_id as sexes_id, population_id as place_id, 2 as sex_ratio_tolerance,
        0.05 as growth_agreement_percent
),

cases (population_id, variant, growth_rule, natural_increase, completeness, sex_ratio_at_birth, grade, preference) as (
    values
    (1, 'survey', 'recorded', 0.02, 0.9, 106.9, 1, 51), (1, 'survey', 'slope_test', 0.020498, 0.9, 107.1, 2, 52),
    (1, 'census', 'recorded', 0.02, 0.9, 105, 3, 53), (1, 'census', 'slope_test', 0.020502, 1.4, 105, 4, 54),
    (2, 'given', 'slope_test', 0.02, 0.9, null, 1, 51), (2, 'survey_new_sample', 'slope_test', 0.02, 0.9, null, 1, 52),
    (2, 'census', 'slope_test', 0.02, 0.9, null, 1, 53), (2, 'survey', 'slope_test', 0.02, 0.9, null, 1, 54),
    (2, 'given', 'birth_rate_test', 0.02, 0.2, null, 1, 55), (2, 'census', 'birth_rate_test', 0.02, 1.3, null, 1, 56),
    (2, 'survey', 'birth_rate_test', 0.02, 0.19, null, 4, 57)
),

given_bennett_horiuchi_estimates as (
    select
        population_id, variant, growth_rule, natural_increase, completeness,
        if(population_id = 1, 0.02, null) as recorded_increase, 0.03 as birth_rate_young
    from cases
),

given_sex_ratio_tests as (select population_id, variant, growth_rule, sex_ratio_at_birth from cases),

exactly_bennett_horiuchi_choice as (
    select
        * exclude (natural_increase), 100 * natural_increase as natural_increase_percent, 30 as birth_rate_per_1000,
        5 as age_from, 65 as age_to,
        if(population_id = 1, 2, null) as recorded_increase_percent
    from cases
)

{% endcall %}
