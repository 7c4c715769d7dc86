-- A curve given as parameters is of the degree of its highest coefficient, and the others are 0. Only ages that start
-- a group are read. Without a curve for e, the open group follows the last of q.
{% call known_answer(['available_state_curves']) %}

places as (values (1, null, 'A', 'total', 'male', 2001, 2001), (2, null, 'B', 'total', 'male', 2001, 2001)),

{{ given_places() }},

given_input_parameters as (
    select *, 'state_curves' as method
    from (
        values
        (1, 0, 'qx_b0', 0.3), (1, 0, 'qx_b1', -0.002), (1, 1, 'qx_b2', 1), (1, 5, 'qx_b3', 1), (1, 2, 'qx_b0', 0.3),
        (1, 6, 'qx_b0', 0.3), (1, 5, 'qx', 0.3), (2, 0, 'qx_b0', 0.3), (2, 70, 'ex_b0', 9)
    ) as parameters (population_id, age, parameter, value)
),

found_curves as (from computed_available_state_curves where curve_source = 'given'),

exactly_curves as (
    select *, 1 as form_rank, 0 as centre
    from (
        values
        (1, 'qx', 0, 'linear', 0.3, -0.002, 0, 0, 10), (1, 'qx', 1, 'quadratic', 0, 0, 1, 0, 10),
        (1, 'qx', 5, 'cubic', 0, 0, 0, 1, 10), (2, 'qx', 0, 'linear', 0.3, 0, 0, 0, 70),
        (2, 'ex', 70, 'linear', 9, 0, 0, 0, 70)
    ) as curves (curve_set_id, measure, age, form, b0, b1, b2, b3, open_age)
)

{% endcall %}
