-- A rate is brought to its parent's 0.361 or 0.359. Where that times ax reaches 0.9 (1), ax is that of a
-- constant rate. A band in which nobody dies keeps its rates (3).
{% call known_answer(['benchmarked__schedules']) %}

given_benchmark_ages as (
    select
        n as population_id, n as group_id, 'supplied' as method, unnest([0, 5]) as age, unnest([5, null]) as age_width,
        unnest([if(n = 3, 0, 0.1), 0.5]) as mx, unnest([2.5, 2]) as ax, 1 as person_years,
        unnest([1 + [0.361, 0.359, 0.3][n], 1]) as parent_lx, unnest([3, 2]) as parent_years_above
    from range(1, 4) as areas (n)
),

given_nearest_people as (
    select population_id, age, 10 - age as people_above, true as is_count from given_benchmark_ages
),

expected_benchmarked__schedules (population_id, age, ax) as (
    values (1, 0, 1 / 0.361 - 5 / (exp(1.805) - 1)), (2, 0, 2.5)
),

expected_benchmarked__schedules_2 (population_id, age, qx) as (values (1, 5, 1), (3, 0, 0))

{% endcall %}
