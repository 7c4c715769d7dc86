-- A group keeps its smoothed total. Single years share it as their positive values do, five-year groups as counted.
{% call known_answer(['negative_groups', 'paired_censuses']) %}

given_split_groups (population_id, method, age, group_age, group_population, population) as (
    values
    (1, 'sprague', 0, 0, 20, -4), (1, 'sprague', 1, 0, 20, 6), (1, 'sprague', 2, 0, 20, 18),
    (2, 'sprague', 0, 0, 20, -1)
),

given_smoothed_groups (population_id, method, age, group_age, counted, population) as (
    values (3, 'arriaga', 0, 0, 10, -5), (3, 'arriaga', 5, 0, 30, 25)
),

given_census_smoothing_choices (population_id, census, census_id) as (values (9, 1, 8)),

given_input_population (population_id, age, population) as (values (8, 0, 1), (8, 1, 4), (8, 5, 7), (8, 15, 2)),

exactly_smoothed_counts (population_id, age, population) as (
    values (1, 0, 0), (1, 1, 5), (1, 2, 15), (2, 0, 4), (3, 0, 5), (3, 5, 15)
),

expected_smoothed_counts (population_id, age_width) as (values (1, 1), (3, 5)),

exactly_paired_censuses (age, age_width, population) as (values (0, 5, 5), (5, 10, 7), (15, null, 2))

{% endcall %}
