-- An e0 outside 15 to 100 has no table, and rates multiplied by less than 0.8 or more than 1.25 are told. Parameters
-- are read only at ages that start a group.
{% call known_answer(['state_curves__problems']) %}

cases (population_id, e0, k, code) as (
    values
    (1, 15, 0.8, null), (2, 100, 1.25, null), (3, 14.9, 1, 'outside_curves'), (4, 100.1, 1, 'outside_curves'),
    (5, 60, 0.79, 'curves_rescaled'), (6, 60, 1.26, 'curves_rescaled')
),

given_state_curve_entries as (select population_id, e0, e0 as given_e0 from cases),

given_state_curve_closures as (select population_id, e0, k, true as is_closed from cases),

given_input_parameters as (
    select 10 + age as population_id, 'state_curves' as method, 'qx' as parameter, age from range(7) as ages (age)
),

exactly_state_curves__problems as (
    select population_id, code from cases where code is not null
    union all
    select unnest([12, 13, 14, 16]), 'parameter_unused'
)

{% endcall %}
