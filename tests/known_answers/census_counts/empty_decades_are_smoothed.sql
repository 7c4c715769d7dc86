-- Carrier and Farrag's ratio has no value beside an empty decade, which itself stays empty. The strong smoothing
-- brings ages 10-69 back to their total, and leaves alone a population with nobody there (2).
{% call known_answer(['smoothed_groups']) %}

given_five_year_counts as (
    select
        n as population_id, age, 5 as age_width,
        if(n = 1, if(age in (20, 25), 0, 1e4 * 0.9 ^ (age / 5)), if(age < 10, 0.25, 0)) as population
    from range(1, 3) as populations (n), range(0, 100, 5) as ages (age)
),

given_smoothing_requests (population_id, method) as (values (1, 'carrier_farrag'), (1, 'strong'), (2, 'strong')),

found_decades as (
    select population_id, group_age, sum(population) as people
    from computed_smoothed_groups
    where method = 'strong'
    group by all
),

expected_smoothed_groups (population_id, method, age, population) as (
    values
    (1, 'carrier_farrag', 10, null), (1, 'carrier_farrag', 20, 0), (1, 'carrier_farrag', 30, null),
    (1, 'carrier_farrag', 0, 1e4)
),

expected_decades (population_id, group_age, people) as (
    values (1, 0, 19000), (1, 70, 19000 * (0.81 ^ 6 + 2 * 0.81 ^ 7 + 0.81 ^ 8) / 4), (2, 0, 0.5), (2, 10, 0)
)

{% endcall %}
