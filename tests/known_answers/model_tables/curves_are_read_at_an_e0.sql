-- Made-up curves for ages 0, 1, 5, 10 and 15+. Each table has its e0. 1 gives it, and is closed by the open group. 2
-- gives under-five mortality and 3 infant mortality, each that of the curves at 60.05. 4 gives all three, and is
-- scaled. Person-years at 1 and 5 are Reed and Merrell's.
{% call known_answer([
    'state_curve_entries', 'state_curve_probabilities', 'state_curve_closures', 'state_curves__schedules'
]) %}

given_available_state_curves as (
    select *, 1 as curve_set_id, 'given' as curve_source, 1 as form_rank, 60 as centre, 15 as open_age
    from (
        values
        ('qx', 0, 'linear', 0.08, -0.002, 0, 0), ('qx', 1, 'linear', 0.04, -0.001, 0, 0),
        ('qx', 5, 'cubic', 0.02, -1e-3, 2e-5, -1e-6),
        ('qx', 10, 'log_linear', -4.5, -0.05, 0, 0), ('ex', 15, 'linear', 54, 0.6, 0, 0)
    ) as curves (measure, age, form, b0, b1, b2, b3)
),

given_model_entries (population_id, e0, infant_q, under_five_q) as (
    values (1, 62, null, null), (2, null, null, 1 - 0.9201 * 0.96005), (3, null, 0.0799, null), (4, 59, 0.07, 0.11)
),

given_state_curve_choices as (select population_id, 1 as curve_set_id, 15 as open_age from given_model_entries),

{{ given_settings("(4, 'curve_closure', 'scale'), (4, 'curve_as_published', 'yes')") }},

found_tables as ({{ first_expectancy('computed_state_curves__schedules', 'population_id, variant') }}),

exactly_tables (population_id, variant, ex, tolerance) as (
    values
    (1, 'coherent', 62, 1e-9), (2, 'coherent', 60.05, 1e-6), (3, 'coherent', 60.05, 1e-9), (4, 'coherent', 59, 1e-7),
    (4, 'as_published', 59, 1e-9)
),

expected_state_curves__schedules as (
    select
        1 as population_id, unnest([0, 1, 5, 10]) as age, unnest([0.076, 0.038, 0.018072, exp(-4.6)]) as qx,
        unnest([0.276, (0.034 + 1.184 * l1 - 1.218 * l5) / (l1 - l5), (-0.003 + 2.242 * l5 - 2.239 * l10) / (l5 - l10),
            2.5]) as ax
    from (select 0.924e0 as l1, l1 * 0.962 as l5, l5 * (1 - 0.018072) as l10)
),

expected_state_curves__schedules_2 (population_id, variant, age, qx, tolerance) as (
    values (2, 'coherent', 0, 0.0799, 1e-5), (4, 'coherent', 1, 0.04 / 0.93, 1e-9), (4, 'as_published', 1, 0.04, 1e-9)
),

expected_state_curves__schedules_3 (population_id, variant, age, ax) as (values (4, 'coherent', 15, 53.4))

{% endcall %}
