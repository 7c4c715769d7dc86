-- Given q's at the ends of what is possible. A table without both ages under 5 starts at 5 (2, 5), and none is sound
-- with a q of 1 (3) or a shape of 0 (4). Under-five mortality gives the q of 1-4.
{% call known_answer(['brass_probabilities', 'brass_relational__schedules']) %}

given_brass_periods as (
    select
        n as population_id, 7 as series_id, if(n = 1, 'mean', 'general') as standard, 0 as a, if(n = 4, 0, 0.5) as b,
        'male' as sex,
        false as is_proportional, 'smoothed' as variant
    from range(1, 6) as periods (n)
),

given_brass_standards (series_id, standard, age, standard_logit) as (
    values (null, 'general', 5, -ln(9)), (7, 'mean', 5, -ln(19))
),

given_brass_infant_mortality as (
    select population_id, false as is_as_published, [100, null, 100, 100, 900][population_id] as rate
    from given_brass_periods
),

given_input_indicators (population_id, under_five_mortality_per_1000) as (values (1, 100)),

given_input_parameters (population_id, method, parameter, age, value) as (
    values (3, 'brass_relational', 'qx', 5, 1), (2, 'brass_relational', 'qx', 5, 0.99)
),

found_ages as (select population_id, age, qx from computed_brass_relational__schedules),

exactly_ages (population_id, age, qx) as (values (1, 0, 0.1), (1, 1, 0), (1, 5, 0.05), (2, 5, 0.99), (5, 5, 0.1)),

expected_brass_probabilities (population_id, age, is_impossible) as (values (2, 1, false), (2, 5, false), (3, 5, true)),

expected_brass_relational__schedules (population_id, age, age_width, ax) as (
    values (1, 0, 1, 0.33), (1, 1, 4, 1.653 - 0.3013), (1, 5, 5, 2.5)
)

{% endcall %}
