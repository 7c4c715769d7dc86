-- 1: 105 boys and 100 girls are born, so the total's survivors are that mixture. The girls' table has finer groups.
-- 2: counts of people weigh the rates. Those of the second part stop at 40, and are shared as its table's years are.
{% call known_answer(['combined_weights', 'combined__schedules', 'combined__limits']) %}

finer (table_id, age, alive, ax) as (values (3, 0, 1, 10), (3, 20, 0.95, 10), (3, 40, 0.9, 20), (3, 80, 0.6, 10)),

given_observed_table_ages as ({{ three_group_tables() }} union all {{ synthetic_tables('finer') }}),

given_combined_parts as (
    select *, population_id as table_id, true as is_whole, 2 as part_count
    from (values (1, 'by_births', 11, 'male', 1), (1, 'by_births', 12, 'female', 3), (2, 'by_people', 21, 'male', 1),
        (2, 'by_people', 22, 'male', 2))
        as parts (population_id, variant, part_id, sex, part_table_id)
),

given_combined_people (population_id, age, people) as (
    values (21, 0, 360), (21, 40, 120), (21, 80, 10), (22, 0, 760), (22, 40, 180)
),

given_method_limits (table_id, age, ex_lower, ex_upper) as (values (1, 0, 61, 65), (2, 0, 72, 78)),

given_derived_table_ages (table_id, age, ex) as (values (2, 0, 70)),

found_rates as (
    select population_id, age, qx / (coalesce(age_width, 0) * (1 - qx) + ax * qx) as mx
    from computed_combined__schedules
),

expected_combined__schedules (population_id, age, age_width, qx, ax) as (
    values (1, 0, 40, 0.31 / 2.05, 20), (1, 40, 40, 0.72 / 1.74, 20), (1, 80, null, 1, 8.1 / 1.02)
),

expected_rates (population_id, age, mx) as (values (2, 0, 4 / 1120), (2, 40, 3.5 / 270), (2, 80, 5 / 40)),

exactly_combined__limits (ex_lower, ex_upper) as (values (70 - (360 + 2 * 760) / 1120, 70 + (3 * 360 + 4 * 760) / 1120))

{% endcall %}
