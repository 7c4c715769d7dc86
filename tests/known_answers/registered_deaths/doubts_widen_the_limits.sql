-- Hazards from 40 doubled, hazards below 40 halved, and both added to a chance margin of 3 years as variances are.
{% call known_answer(['doubted_expectancies', 'widened_limits']) %}

given_observed_table_ages as ({{ three_group_tables() }}),

given_death_rate_doubts (table_id, cause, factor, from_age, to_age) as (
    values (1, 'old', 2, 40, 999), (1, 'young', 0.5, 0, 40), (1, 'years', 0.25, 0, 999), (2, 'huge', 1e3, 40, 80)
),

given_death_count_limits (table_id, age, ex_upper) as (values (1, 0, 65)),

worked as (
    select 36 + 0.8 * 25 + 0.2 * 2.5 as lower_e0, 20 + sqrt(0.8) * 52.5 as higher_e0
),

expected_doubted_expectancies (table_id, cause, age, ex) as (
    select 1, 'old', 0, lower_e0 from worked
    union all
    values (1, 'years', 40, 20 + exp(-10 * 0.4 / 24) * 40), (2, 'huge', 40, 20 + exp(-5) * 30)
),

-- Without counts, the doubt is the whole margin.
expected_widened_limits_2 (table_id, age, ex_lower, ex_upper) as (values (2, 40, 20 + exp(-5) * 30, 40)),

expected_widened_limits as (
    select
        1 as table_id, 0 as age, 62 - sqrt((62 - lower_e0) ^ 2 + 9) as ex_lower,
        62 + sqrt((higher_e0 - 62) ^ 2 + 9) as ex_upper
    from worked
)

{% endcall %}
