-- Single years on straight lines, counted in fives, with the infants who will die added to the first group.
{% call known_answer(['graduation_panels', 'pivotal_cohorts']) %}

given_single_year_requests as (
    select
        1 as population_id, 'refined' as single_year_form, 'osculatory' as single_year_multipliers, 0.13 as q0,
        1.02 as date_factor,
        70 as first_to, 80 as second_to, 65 as single_year_last_age
),

given_corrected_censuses as (
    select
        1 as population_id, unnest([1, 2]) as census, age,
        5 * unnest([1000 - 5 * (age + 2), (1000 - 7 * (age + 2)) / 1.02]) * if(age = 0, 1 + 0.13 / 15 / 0.87,
            1) as population
    from range(0, 85, 5) as ages (age)
),

exactly_pivotal_cohorts as (
    select age, ln((1000 - 5 * age) / (930 - 7 * age)) as ten_year_hazard from range(2, 65, 5) as ages (age)
)

{% endcall %}
