-- 2 ends too early, 3 starts too late and 4 lacks a group. A point is listed by any drop_point but 0. No series for
-- both sexes is made where there is one (5), or from one sex.
{% call known_answer(['state_curve_series']) %}

given_series_tables (population_id, area, sex) as (
    values
    (1, 'A', 'male'), (2, 'A', 'female'), (3, 'B', 'male'), (4, 'B', 'female'), (5, 'C', 'both'), (6, 'C', 'male'),
    (7, 'C', 'female')
),

given_series_life_tables as (
    select
        population_id, unnest([if(population_id = 3, 1, 0), if(population_id = 2, 59, 60)]) as age,
        unnest([if(population_id = 4, null, 0.3), null]) as qx
    from given_series_tables
),

given_input_parameters (population_id, method, parameter, value) as (
    values (1, 'state_curves', 'drop_point', 1), (5, 'state_curves', 'drop_point', 0)
),

found_tables as (from computed_state_curve_series where age = 60),

exactly_tables (population_id, is_listed) as (values (1, true), (5, false), (6, false), (7, false)),

exactly_state_curve_series as (select unnest([1, 5, 6, 7]) as population_id, age from (values (0), (60)) as ages (age))

{% endcall %}
