-- Nobody at risk is an error, but for up to five deaths from age 95, and for empty groups at the top. 5 and 6 have no
-- people at all, and the people of 7 start too late.
{% call known_answer(['exposure_problems']) %}

given_deaths_and_exposure (population_id, age, deaths, exposure) as (
    values
    (1, 0, 9, 1), (1, 95, 5, 0), (2, 0, 9, 1), (2, 95, 6, 0), (3, 0, 9, 1), (3, 94, 1, 0), (4, 0, 9, 1), (4, 90, 0, 0),
    (7, 5, 9, 1), (8, 0, 0, 0), (8, 5, 9, 1), (9, 0, 9, 1), (9, 90, 1, 0)
),

given_input_deaths (population_id, age, deaths) as (
    select population_id, age, deaths from given_deaths_and_exposure
    union all
    values (5, 0, 1), (6, 0, 0), (7, 0, 1)
),

exactly_exposure_problems (population_id, code) as (
    values
    (1, 'empty_top_groups'), (2, 'nobody_exposed'), (3, 'nobody_exposed'), (4, 'empty_top_groups'),
    (5, 'no_population'), (6, 'nobody_counted'), (7, 'no_population'), (8, 'nobody_exposed'), (9, 'nobody_exposed')
)

{% endcall %}
