-- Shukla (1984), chapter III, on a parabola with a heap, in the grouping 2-6. Ages under 2 keep their counts, Sprague's
-- multipliers serve ages 2 to 11, and Grabill's serve from 12. Sprague's keep the total of the first group,
-- and the smoothed total of the second.
{% call known_answer(['graduation_panels', 'census_1971_counts']) %}

given_smoothing_requests (population_id, method, grouping_start, last_single_year) as (
    values (1, 'census_1971', 2, 81)
),

given_input_population as (
    select
        1 as population_id, age, 50 + (90 - age) ^ 2 / 9 + if(age % 5 = 0, 90, 0) + if(age % 10 = 0, 70,
            0) as population
    from range(90) as ages (age)
),

groups as (
    select (age + 3) // 5 as n, sum(population) as people from given_input_population where age <= 81 group by all
),

grabill as (
    select 5 * own.n - 3 + year_in_group as age, sum(multiplier * near.people) as population
    from groups as own, {{ ref('graduation_multipliers') }}
    inner join groups as near on true
    where method = 'grabill' and near.n = own.n + group_offset and own.n between 3 and 14
    group by all
),

found_groups as (
    select (age + 3) // 5 as n, sum(population) as people from computed_census_1971_counts where age < 12 group by all
),

exactly_groups as (
    select
        n, if(n = 2, (lag(people) over (order by n) + 2 * people + lead(people) over (order by n)) / 4,
            people) as people
    from groups
    qualify n <= 2
),

expected_census_1971_counts as (
    select age, population from grabill where age in (12, 13, 69)
    union all
    select 70, sum(population)
    from (select population from grabill where age >= 70 union all select population from given_input_population
        where age > 71)
)

{% endcall %}
