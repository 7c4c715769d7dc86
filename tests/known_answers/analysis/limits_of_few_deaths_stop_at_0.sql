-- Half a death closes the table no better than one, and a margin wider than the expectancy leaves 0. A band may start
-- with the open group, and a sample of one is still a sample.
{% call known_answer(['healthy_years']) %}

given_analysed_tables (population_id, method) as (values (1, 'death_rates'), (2, 'supplied')),

given_analysed_table_ages as (select table_id as population_id, * from ({{ three_group_tables() }}) where age = 80),

given_input_prevalence (population_id, condition, age, prevalence, sample_size) as (
    values (1, 'ill', 80, 0.2, null), (2, 'ill', 80, 0.5, 1)
),

given_deaths_by_age (population_id, age, counted_deaths) as (values (1, 80, 0.5)),

exactly_healthy_years (population_id, healthy_ex, healthy_ex_lower, healthy_ex_upper) as (
    values (1, 4, 0, 4 * 2.959963985), (2, 5, 0, 5 * 2.959963985)
)

{% endcall %}
