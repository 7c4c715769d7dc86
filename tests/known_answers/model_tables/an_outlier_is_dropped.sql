-- Nine points with errors of 1 and -1, and one more whose deleted studentised residual is a little above 3 (1) or below
-- it (2). That residual is its distance from the line of the nine, over the standard error of a prediction there.
{% call known_answer(['state_curve_points']) %}

others as (select 50 + n as x, 0.5 * x + [1, -1, -1, 1, 0, 1, -1, -1, 1][n] as y, n from range(1, 10) as points (n)),

given_state_curve_series as (
    select
        curve_set_id, 100 * curve_set_id + n as population_id, 60 as age, 2000 + n as period_start,
        2000 + n as period_end, x as e0, y as ex, false as is_listed
    from range(1, 3) as sets (curve_set_id), lateral (
        from others
        union all
        select 62, 31 + [3.01, 2.99][curve_set_id] * sqrt(8 / 7 * (1 + 1 / 9 + 49 / 60)), 10
    )
),

{{ given_settings("(110, 'curve_outliers', 'drop'), (210, 'curve_outliers', 'drop')") }},

found_dropped as (from computed_state_curve_points where dropped_as is not null),

exactly_dropped (population_id, dropped_as) as (values (110, 'outlier'))

{% endcall %}
