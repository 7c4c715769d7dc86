-- An anchor that is level 150 of the log-quadratic model, moved to the e5 of level 155, must become that level. Its
-- hazards fall by up to a tenth, and on a slight curve.
{% call known_answer(['census_anchored__schedules']) %}

model as ({{ log_quadratic_tables('150, 155') }}),

given_census_anchor_ages as (select 1 as population_id, * exclude (level) from model where level = 150),

given_census_anchored_levels as (
    select 1 as population_id, 'female' as sex, max(ex) - min(ex) as e5_difference from model where age = 5
),

found_tables as ({{ first_expectancy('(from computed_census_anchored__schedules where age >= 5)') }}),

exactly_census_anchored__schedules as (select age, age_width, qx, 0.003 as tolerance from model where level = 155),

expected_tables as (select ex, 1e-7 as tolerance from model where level = 155 and age = 5)

{% endcall %}
