-- Limits hold up to three years beyond the tables fitted, and no further than those tables span (3, not 4).
{% call known_answer(['state_curves__limits']) %}

given_state_curve_entries as (
    select *, 0 as steps_up, 'fitted' as curve_source
    from (values (1, 57.1, 60, 70), (2, 56.9, 60, 70), (3, 62, 60, 61), (4, 62.1, 60, 61)) as entries (population_id,
        e0, lowest_e0, highest_e0)
),

given_estimated_tables as (
    select population_id as table_id, population_id, 'state_curves' as method, 'coherent' as variant
    from given_state_curve_entries
),

given_estimated_table_ages as (select table_id, 0 as age, 60 as ex from given_estimated_tables),

given_model_errors (method, variant, entry, age, variance) as (values ('state_curves', 'coherent', 'q1', 0, 1e-4)),

exactly_state_curves__limits (table_id) as (values (1), (3))

{% endcall %}
