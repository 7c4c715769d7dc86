-- q(0) = 0.1 - 0.002 (e0 - 60) is 0.0899 at an e0 of 65.05. It never reaches 0.5 between 20 and 90.
{% call known_answer(['state_curve_entries']) %}

given_available_state_curves as (
    select
        1 as curve_set_id, 'given' as curve_source, 'qx' as measure, 0 as age, 'linear' as form, 60 as centre,
        0.1 as b0, -0.002 as b1, 0 as b2, 0 as b3
),

given_model_entries (population_id, infant_q) as (values (1, 0.0899), (2, 0.5), (3, 0.01)),

given_state_curve_choices as (select population_id, 1 as curve_set_id from given_model_entries),

exactly_state_curve_entries (population_id, e0) as (values (1, 65.05), (2, null), (3, null))

{% endcall %}
