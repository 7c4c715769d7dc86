-- Each bound of a life table, with a schedule on it and one beyond. In 9, exp(-600.5) survive to the open group.
{% call known_answer(['observed_tables']) %}

cases (population_id, qx, ax, open_qx, open_ex, is_sound) as (
    values
    (1, 0, 0, 1, 0.5, true), (2, 0.99, 5, 1, 999, true), (3, 1, 2, 1, 9, false), (4, 0.1, -0.1, 1, 9, false),
    (5, 0.1, 5.1, 1, 9, false), (6, 0.1, 2, 0.9, 9, false), (7, 0.1, 2, 1, 0, false), (8, 0.1, 2, 1, 1000, false)
),

given_observed_schedules as (
    select *, 'supplied' as method, 'completed' as variant
    from (
        select
            population_id, unnest([0, 5]) as age, unnest([5, null]) as age_width, unnest([qx, open_qx])::double as qx,
            unnest([ax, open_ex]) as ax
        from cases
        union all
        select n, age, if(age < 100, 1, null), if(age < 100, 1 - exp(-if(n = 9, 6.005, 5.995)), 1), 0.1
        from range(9, 11) as tables (n), range(101) as ages (age)
    )
),

found_tables as (select population_id, fault is null as is_sound from computed_observed_tables),

exactly_tables as (select population_id, is_sound from cases union all values (9, false), (10, true))

{% endcall %}
