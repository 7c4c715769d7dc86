-- A cause with half of the deaths has half of those counted, but no more than were certified (2). With none counted (3)
-- it has none.
{% call known_answer(['cause_groups']) %}

given_all_cause_groups (population_id, age, deaths, counted_deaths) as (
    values (1, 0, 2, 2), (2, 0, 2, 2), (3, 0, 2, 0)
),

given_cause_bands as (
    select
        population_id, 0 as age, 'heart' as cause, 0.5 as share, [9, 0.25, 0][population_id] as cause_deaths,
        2 * cause_deaths as band_deaths
    from given_all_cause_groups
),

exactly_cause_groups (population_id, deaths, counted_deaths) as (values (1, 1, 1), (2, 1, 0.25), (3, 1, 0))

{% endcall %}
