-- Preston and Bennett (1983): West level 15, growing by 2% a year for eight years, with an open group at 70.
{% call known_answer(['preston_bennett_ages']) %}

given_intercensal_periods (population_id, family, sex, first_from, second_from, first_to, second_to, years_apart) as (
    values (1, 'west', 'female', 5, 5, 70, 80, 8)
),

given_preston_bennett__eligible (population_id) as (values (1)),

west as ({{ west_tables(15) }} and age >= 5),

given_corrected_censuses as (
    select
        1 as population_id, unnest([1, 2]) as census, age,
        person_years * exp(-0.02 * (age - 5 + if(age = 80, ex, 2.5))) * unnest([2, 2 * exp(0.16)]) / (1 + exp(0.16))
            as population
    from west
),

expected_preston_bennett_ages as (
    select
        age, 0.02 as growth_rate, if(age = 70, person_years_above, person_years) as person_years,
        if(age between 10 and 65, 10 * person_years_above
            / (lag(west.person_years) over (order by age) + west.person_years), null) as ex
    from west
    where age <= 70
),

-- Five-year groups cost a little of the level.
expected_preston_bennett_ages_2 as (select 20 as age, 15 as level, 0.005 as tolerance)

{% endcall %}
