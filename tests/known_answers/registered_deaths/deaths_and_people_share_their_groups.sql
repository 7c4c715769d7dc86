-- Only one census has a bound at 5, so the deaths there are merged with those below. One person is enough for a
-- geometric mean.
{% call known_answer(['deaths_and_exposure']) %}

given_exposure_sources (population_id, distribution_id, weight) as (values (1, 11, 0.5), (1, 12, 0.5)),

given_input_population (population_id, age, population) as (
    values (11, 0, 60), (11, 5, 40), (11, 10, 1), (12, 0, 400), (12, 10, 9)
),

given_input_deaths (population_id, age, deaths, years) as (values (1, 0, 7, 1), (1, 5, 2, 1), (1, 10, 1, 1)),

exactly_deaths_and_exposure (age, deaths, exposure, is_merged) as (values (0, 9, 200, true), (10, 1, 3, false))

{% endcall %}
