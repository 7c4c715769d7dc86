-- On exact curves. By default a quadratic takes 12 points (1, not 2) and a cubic 16 (3, not 4). A form that is asked
-- for needs one point to spare (5, not 6), and so does a line (7, not 8). q has a log-linear curve too, fitted where
-- it is above 0. Points on one x determine nothing (11), and points on one y are fitted perfectly (12).
{% call known_answer(['fitted_state_curves']) %}

cases (curve_set_id, measure, curve_form, points, power, forms) as (
    values
    (1, 'ex', 'best', 12, 2, 'quadratic linear'), (2, 'ex', 'best', 11, 2, 'linear'),
    (3, 'ex', 'best', 16, 3, 'cubic quadratic linear'), (4, 'ex', 'best', 15, 3, 'linear'),
    (5, 'ex', 'cubic', 5, 3, 'cubic quadratic linear'), (6, 'ex', 'cubic', 4, 3, 'quadratic linear'),
    (7, 'ex', 'best', 3, 1, 'linear'), (8, 'ex', 'best', 2, 1, null), (9, 'qx', 'linear', 12, 2, 'linear log_linear'),
    (10, 'qx', 'log_linear', 12, 2, 'log_linear linear'), (11, 'ex', 'best', 5, 1, null),
    (12, 'ex', 'best', 5, 0, 'linear')
),

given_state_curve_series as (select curve_set_id, 0 as age from cases),

given_state_curve_points as (
    select
        curve_set_id, measure, curve_form, 60 as age, if(curve_set_id = 11, 60, 50 + n) as x,
        0.5 + ((n - (points - 1) / 2) / 20) ^ power as y
    from cases, range(16) as points (n)
    where n < points
),

found_forms as (
    select curve_set_id, string_agg(form, ' ' order by form_rank) as forms
    from computed_fitted_state_curves
    group by all
),

exactly_forms as (select curve_set_id, forms from cases where forms is not null),

expected_fitted_state_curves (curve_set_id, r_squared, dropped_count, b2, b3) as (
    values (7, 1, 0, 0, 0), (12, 1, 0, 0, 0)
)

{% endcall %}
