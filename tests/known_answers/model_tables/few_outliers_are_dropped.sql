-- Points on a line, some of them 100 off it. At most two of three such are dropped (1), and six points are always left
-- (2, 3). The open age is the highest that half of the tables reach (4, 5), and e is fitted from age 1.
{% call known_answer(['state_curve_points']) %}

given_state_curve_series as (
    select
        *, 100 * curve_set_id + n as population_id, 2000 + n as period_start, 2000 + n as period_end, 50 + n as e0,
        n + 0.01 * (-1) ^ n + case n when 3 then 100 when 5 then if(curve_set_id = 1, 100,
            0) when 20 then if(curve_set_id = 1, 99, 0) else 0 end as ex,
        false as is_listed
    from (
        select curve_set_id, n, 60 as age
        from range(1, 4) as sets (curve_set_id), range(1, 61) as points (n)
        where n <= [60, 7, 6][curve_set_id]
        union all
        select curve_set_id, n, age
        from range(4, 6) as sets (curve_set_id), range(1, 9) as points (n), unnest([0, 1, 5]) as ages (age)
        where age < 5 or n <= 8 - curve_set_id
    )
),

{{ given_settings("
    (160, 'curve_outliers', 'drop'), (207, 'curve_outliers', 'drop'), (306, 'curve_outliers', 'drop')
") }},

found_curves as (
    select curve_set_id, count(dropped_as) as dropped, min(age) as first_age, max(age) as open_age
    from computed_state_curve_points
    where measure = 'ex'
    group by all
),

found_estimators as (
    select measure, max(age) as age from computed_state_curve_points where measure like 'e0%' group by all
),

exactly_curves (curve_set_id, dropped, first_age, open_age) as (
    values (1, 2, 60, 60), (2, 1, 60, 60), (3, 0, 60, 60), (4, 0, 1, 5), (5, 0, 1, 1)
),

exactly_estimators (measure, age) as (values ('e0_from_infant_q', 0), ('e0_from_under_five_q', 0))

{% endcall %}
