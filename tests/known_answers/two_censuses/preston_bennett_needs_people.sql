-- Half a person in each group is enough (1), and an empty group is not (2). In an even population that does not grow,
-- e(x) is five years for each group from x up.
{% call known_answer(['preston_bennett_ages']) %}

given_intercensal_periods as (
    select
        n as population_id, 'west' as family, 'female' as sex, 0 as first_from, 0 as second_from, 85 as first_to,
        85 as second_to, 10 as years_apart
    from range(1, 3) as pairs (n)
),

given_preston_bennett__eligible as (select population_id from given_intercensal_periods),

given_corrected_censuses as (
    select population_id, unnest([1, 2]) as census, age, if(population_id = 2 and age = 40, 0, 0.5) as population
    from given_intercensal_periods, range(0, 90, 5) as ages (age)
),

exactly_preston_bennett_ages as (
    select 1 as population_id, age, if(age between 10 and 75, 90 - age, null) as ex from range(0, 85, 5) as ages (age)
)

{% endcall %}
