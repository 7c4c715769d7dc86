-- Curves come from one parameter for q (1) or three periods of tables (2, not 3), and an anchor from any table. A
-- modelled table without limits at birth is noted.
{% call known_answer(['state_curves__eligible', 'state_anchored__eligible', 'model_table_notes']) %}

places as (
    select 10 * n + year, null, 'Area ' || n, 'total', 'male', 2000 + year, 2000 + year
    from range(1, 4) as areas (n), range(1, 4) as years (year)
),

{{ given_places() }},

given_lending_areas as (
    select
        right(area, 1)::int as population_id, area_id as lender_id, 0 as steps_up, dataset, 'base' as scenario,
        'total' as residence, 'male' as sex,
        'best' as curve_source, 'nearest' as curve_area, 'best' as anchor_source, 25 as anchor_max_years,
        2011 as entry_year
    from given_area_hierarchy
),

given_input_parameters (population_id, method, parameter) as (
    values (11, 'state_curves', 'qx_b0'), (31, 'state_curves', 'qx')
),

given_input_owners as (select unnest([21, 22, 23, 31, 32]) as population_id, 'life_tables' as input_table),

given_model_entries (population_id, from_children) as (values (1, false)),

given_estimated_tables as (select unnest([1, 2, 3, 4]) as table_id, 1 as population_id, 'log_quadratic' as method),

given_model_life_tables__limits (table_id, age) as (values (1, 0)),

given_state_anchored__limits (table_id, age) as (values (2, 0)),

given_state_curves__limits (table_id, age) as (values (3, 0)),

exactly_state_curves__eligible (population_id, obstacle) as (values (1, null), (2, null), (3, 'no_state_curves')),

exactly_state_anchored__eligible (population_id, obstacle) as (values (1, 'no_anchor'), (2, null), (3, null)),

exactly_model_table_notes (table_id) as (values (4))

{% endcall %}
