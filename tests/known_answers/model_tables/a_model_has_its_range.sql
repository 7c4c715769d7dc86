-- A table is an extrapolation beyond Coale and Demeny's level 25, outside an e0 of 20 to 80 in the UN's system, and
-- outside 20 to 85 in the log-quadratic. An entry of the last that has no table (11) contradicts itself.
{% call known_answer(['model_life_tables__problems']) %}

cases (population_id, model, level, e0, is_outside) as (
    values
    (1, 'coale_demeny', 25, 80, false), (2, 'coale_demeny', 26, 82.5, true), (3, 'un_1982', 1, 19.9, true),
    (4, 'un_1982', 2, 20, false), (5, 'un_1982', 3, 80, false), (6, 'un_1982', 4, 80.1, true),
    (7, 'log_quadratic', 1, 19.9, true), (8, 'log_quadratic', 2, 20, false), (9, 'log_quadratic', 3, 85, false),
    (10, 'log_quadratic', 4, 85.1, true), (11, 'log_quadratic', 5, 60, false)
),

given_model_positions as (
    select
        population_id, model, level, 0 as share_of_next, 'west' as family, 'male' as sex, 'e0' as measure, e0 as entry
    from cases
),

given_model_ranges as (select distinct model, family, sex, measure from given_model_positions),

given_model_level_steps as (
    select model, family, sex, level, measure, entry as at_level, entry + 1 as at_next_level from given_model_positions
),

given_model_entries as (select population_id from cases),

given_model_life_tables__schedules as (
    select population_id, model as method, 0 as age from cases where population_id < 11
),

exactly_model_life_tables__problems as (
    select population_id, 'model_extrapolated' as code from cases where is_outside
    union all
    values (11, 'e0_contradicts_child_mortality')
)

{% endcall %}
