-- Shukla (1984), chapter III. Both procedures give back a straight line (1), but for the factor on ages 0 and 1.
-- On a curve (2), the procedure of 1961 meets each condition that he sets for its ends.
{% call known_answer([
    'five_year_counts', 'smoothed_population__eligible', 'smoothing_requests', 'graduation_panels',
    'census_1961_counts',
    'census_1971_counts'
]) %}

given_populations as (select unnest([1, 2]) as population_id),

given_age_distributions as (select population_id, true as is_count from given_populations),

given_input_population as (
    select
        population_id, age, if(age < 90, 1, null) as age_width,
        [900 - 8 * age, 50 + (90 - age) ^ 2 / 9][population_id] as population
    from given_populations, range(91) as ages (age)
),

{{ given_settings("
    (1, 'census_1971_grouping', '2-6'), (1, 'census_1971_undercount_factor', '1.1'), (2, 'census_1971_grouping', '0-4')
") }},

found_lines as (
    select 1961 as census, age, population from computed_census_1961_counts where population_id = 1
    union all
    select 1971, age, population from computed_census_1971_counts where population_id = 1
),

found_ends as (
    select
        q[9] + q[8] + q[7] + q[6] + q[5] + q[4] + q[3] + q[2] + q[1] - q[9] / 2 as children,
        (q[10] - 2 * q[9] + q[8]) / (q[3] - 2 * q[2] + q[1]) as decay,
        (q[70] - q[69] - q[68] + q[67]) / (q[68] - q[67] - q[65] + q[64]) as bend,
        q[69] + q[70] + q[71] as from_68,
        q[36] as at_35
    from (select list(population order by age) as q from computed_census_1961_counts where population_id = 2)
),

expected_lines as (
    select
        unnest([1961, 1971]) as census, age,
        if(age = 70, 21 * 260, 900 - 8 * age) * unnest([1, if(age < 2, 1.1, 1)]) as population,
        unnest([1e-9, 2e-4]) as tolerance
    from (select unnest([0, 1, 2, 6, 7, 8, 11, 12, 40, 67, 68, 69, 70]) as age)
),

-- An eleven-year mean adds 10 times the square's coefficient to a parabola, and 1-2-1 on five-year groups 12.5 times.
expected_ends as (
    select
        sum(population * if(age = 8, 0.5, 1)) filter (age <= 8) as children, 0.65 ^ 7 as decay, 2 / 3 as bend,
        sum(population) filter (age >= 68) as from_68, 50 + (55 ^ 2 + 22.5) / 9 as at_35
    from given_input_population
    where population_id = 2
),

expected_smoothing_requests (population_id, method, last_single_year) as (
    values (1, 'census_1971', 81), (2, 'census_1971', 84), (1, 'census_1961', 77)
)

{% endcall %}
