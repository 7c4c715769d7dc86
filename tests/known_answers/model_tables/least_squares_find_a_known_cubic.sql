-- Unevenly spaced points on a cubic (1), on a line with errors (2 and 4), and on a parabola that
-- gains enough over a line to be chosen (3). For each degree the residuals are at right angles to every power used.
{% call known_answer(['fitted_state_curves']) %}

given_state_curve_series as (select unnest([1, 2, 3, 4]) as curve_set_id, 0 as age),

given_state_curve_points as (
    select
        unnest([1, 2, 3, 4]) as curve_set_id, 'ex' as measure, 60 as age,
        unnest(['cubic', 'cubic', 'best', 'quadratic']) as curve_form,
        50 + n + n * n / 10 as x, x - 60 as z,
        unnest([15 + 0.3 * z + 0.02 * z ^ 2 + 0.001 * z ^ 3, 15 + 0.3 * z + sin(n), 15 + 0.3 * z + 0.01 * z ^ 2,
            15 + 0.3 * z + sin(n)]) as y
    from range(12) as points (n)
),

found_fits as (
    select
        curve_set_id, form, form_rank, round(sum(residual), 6) as sum_0, round(sum(residual * z), 6) as sum_1,
        round(sum(residual * z ^ 2) * (form != 'linear')::int, 6) as sum_2,
        round(sum(residual * z ^ 3) * (form = 'cubic')::int, 6) as sum_3,
        round(1 - sum(residual ^ 2) / (12 * var_pop(y)) - max(r_squared), 9) as r_squared_error,
        round(max(abs(residual)), 9) = 0 as is_exact
    from (
        select *, y - b0 - b1 * (x - centre) - b2 * (x - centre) ^ 2 - b3 * (x - centre) ^ 3 as residual
        from computed_fitted_state_curves inner join given_state_curve_points using (curve_set_id)
    )
    group by curve_set_id, form, form_rank
),

exactly_fits as (
    select *, 0 as sum_0, 0 as sum_1, 0 as sum_2, 0 as sum_3, 0 as r_squared_error
    from (
        values
        (1, 'cubic', 1, true), (1, 'quadratic', 2, false), (1, 'linear', 3, false), (2, 'cubic', 1, false),
        (2, 'quadratic', 2, false),
        (2, 'linear', 3, false), (3, 'quadratic', 1, true), (3, 'linear', 2, false), (4, 'quadratic', 1, false),
        (4, 'linear', 2, false)
    ) as forms (curve_set_id, form, form_rank, is_exact)
)

{% endcall %}
