-- Curves fitted from an e0 of 55 to 65. Within them a cubic serves until it turns upwards, at 64. Beyond them it never
-- does: the line serves until it is under half of the log-linear curve, and the open group's e is held at the end of
-- the range.
{% call known_answer(['state_curve_probabilities']) %}

given_available_state_curves as (
    select
        *, 1 as curve_set_id, 'fitted' as curve_source, 60 as centre, 1 as open_age, 55 as lowest_e0, 65 as highest_e0
    from (
        values ('qx', 0, 'cubic', 1, 0.08, -0.004, 2e-4, 5e-5), ('qx', 0, 'linear', 2, 0.08, -0.004, 0, 0),
        ('qx', 0, 'log_linear', 3, ln(0.08), -0.05, 0, 0), ('ex', 1, 'linear', 1, 64, 0.8, 0, 0)
    ) as curves (measure, age, form, form_rank, b0, b1, b2, b3)
),

cases (population_id, e0, form) as (
    values
    (1, 63.95, 'cubic'), (2, 64.05, 'linear'), (3, 54.991, 'cubic'), (4, 54.989, 'linear'), (5, 75.3, 'linear'),
    (6, 75.5, 'log_linear')
),

given_state_curve_entries as (select population_id, e0, 1 as curve_set_id, 1 as open_age from cases),

expected_state_curve_probabilities as (select population_id, 0 as age, form from cases),

expected_state_curve_probabilities_2 (population_id, age, ax) as (
    values (1, 1, 64 + 0.8 * 3.95), (4, 1, 60), (5, 1, 68)
)

{% endcall %}
