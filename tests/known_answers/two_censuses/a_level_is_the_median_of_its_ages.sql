-- Preston and Bennett's level is the median at ages 10 to 30. It is no root once half of the estimates are held at one
-- end (2, 3), but is if they are held at both (4). A given e0 of 50 is West level 13 for females.
{% call known_answer(['census_model_levels']) %}

given_preston_bennett_ages as (
    select 1 as population_id, age, age / 2 as level, false as is_held from range(5, 36) as ages (age)
    union all
    select n, unnest([10, 15, 20, 25]), unnest(levels) as level, level in (1, 2, 25)
    from (values (2, [1, 1, 5, 7]), (3, [5, 7, 2, 25]), (4, [1, 5, 7, 25])) as pairs (n, levels)
),

given_populations (population_id, sex) as (values (5, 'female')),

given_input_parameters (population_id, method, parameter, value) as (values (5, 'census_projection', 'e0', 50)),

exactly_census_model_levels (population_id, level, is_bound, tolerance) as (
    values (1, 10, false, 0), (2, 3, true, 0), (3, 6, true, 0), (4, 6, false, 0), (5, 13, false, 1e-4)
)

{% endcall %}
