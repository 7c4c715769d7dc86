-- Each census needs five-year groups from 10 or earlier to 50 or later. A decade is ten years, give or take a quarter.
{% call known_answer(['census_spans']) %}

cases (population_id, first_from, first_to, second_from, second_to, years_apart, has_five_year_groups, is_decade) as (
    values
    (1, 10, 50, 10, 50, 10.25, true, true), (2, 15, 50, 10, 50, 10.26, false, false),
    (3, 10, 45, 10, 50, 9.75, false, true),
    (4, 10, 50, 15, 50, 9.74, false, false), (5, 10, 50, 10, 45, 10, false, true)
),

given_census_pairs as (
    select population_id, years_apart, 10 + population_id as first_census_id, 20 + population_id as second_census_id
    from cases
),

given_input_population as (
    select population_id, age, if(age = 0, from_age, if(age < to_age, 5, null)) as age_width
    from (
        select
            population_id + unnest([10, 20]) as population_id, unnest([first_from, second_from]) as from_age,
            unnest([first_to, second_to]) as to_age
        from cases
    ), range(0, 55, 5) as ages (age)
    where age = 0 or age between from_age and to_age
),

exactly_census_spans as (from cases)

{% endcall %}
