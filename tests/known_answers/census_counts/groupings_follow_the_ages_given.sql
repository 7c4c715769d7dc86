-- Single years give fifteen groups in each grouping (1), or one fewer than the first where they end (2). A few single
-- years before five-year groups (3) give only 0-4, and two groups (4) are too few where three (5) are not.
{% call known_answer(['age_groupings', 'age_heaping__eligible']) %}

cases (population_id, single_to, open_age) as (
    values (1, 90, 90), (2, 30, 30), (3, 25, 30), (4, 10, 10), (5, 0, 15), (6, 11, 11)
),

given_input_population as (
    select population_id, age, if(age < single_to, 1, 5) as age_width, age_width as stated_population
    from cases, range(90) as ages (age)
    where age < open_age and (age < single_to or age % 5 = 0)
),

found_groupings as (
    select
        population_id, count(distinct grouping_start) as groupings, count(*) as groups, max(age) as last_age,
        max(population) as people
    from computed_age_groupings
    group by all
),

exactly_groupings (population_id, groupings, groups, last_age, people) as (
    values (1, 5, 75, 74, 5), (2, 5, 26, 25, 5), (3, 1, 6, 25, 5), (5, 1, 3, 10, 5)
),

expected_age_heaping__eligible (population_id, obstacle) as (values (4, 'no_single_years'), (6, null))

{% endcall %}
