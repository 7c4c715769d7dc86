-- Sullivan's method, worked out. 1: h(0) = 53.7, with a variance of 1.8831 from the survey and Chiang's from the
-- deaths. 2: bands that start within a closed group and within the open one.
{% call known_answer(['healthy_years']) %}

given_analysed_tables as (select unnest([1, 2]) as population_id, 'death_rates' as method),

given_analysed_table_ages as (select table_id as population_id, * from ({{ three_group_tables() }})),

given_input_prevalence as (
    select *, 'disability' as condition
    from (
        values
        (1, 0, 40, 0.05, 100), (1, 40, null, 0.25, 100), (2, 0, 50, 0.1, null), (2, 50, 85, 0.2, null),
        (2, 85, null, 0.5, null)
    ) as bands (population_id, age, next_age, prevalence, sample_size)
),

given_deaths_by_age (population_id, age, counted_deaths) as (values (1, 0, 10), (1, 40, 40), (1, 80, 25)),

expected_healthy_years as (
    select
        population_id, age, healthy_ex, healthy_ex - 1.959963985 * sqrt(variance) as healthy_ex_lower,
        2 * healthy_ex - healthy_ex_lower as healthy_ex_upper
    from (
        values
        (1, 0, 53.7, 1.8831 + (0.2 * (19 + 24.375)) ^ 2 * 0.8 / 10 + (0.4 * (15 + 3.75)) ^ 2 * 0.5 / 40 + 1.5 ^ 2 / 25),
        (1, 80, 3.75, 25 * 0.1875 / 100 + 3.75 ^ 2 / 25),
        (2, 0, 0.9 * (38 + 7.5) + 0.8 * (22.5 + 6 * (1 - exp(-0.5))) + 0.5 * 6 * exp(-0.5), null)
    ) as worked (population_id, age, healthy_ex, variance)
)

{% endcall %}
