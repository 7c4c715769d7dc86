-- 105 boys and 100 girls, with e0 of 62 and 74.
{% call known_answer(['state_curve_series']) %}

given_series_tables (population_id, sex) as (values (1, 'male'), (2, 'female')),

given_series_life_tables as (
    select table_id as population_id, age, lx, ex, nullif(qx, 1) as qx from ({{ three_group_tables() }})
),

expected_state_curve_series (sex, age, lx, qx, two_group_qx, e0) as (
    values ('both', 0, 1e5, 0.31 / 2.05, 1 - 1.02 / 2.05, (1.05 * 62 + 74) / 2.05)
)

{% endcall %}
