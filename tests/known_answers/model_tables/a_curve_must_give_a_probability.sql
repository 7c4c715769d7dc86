-- Curves are read from an e0 of 15 to 100 (set 1). A form is passed over if its q is not between 0 and 1 (2, 3), or its
-- e not above 0 (4). With none left, the log-linear curve is the last resort, else the lowest form (5). A child's own
-- figure is held, and Reed and Merrell's ax is kept within its group (6).
{% call known_answer(['state_curve_probabilities']) %}

given_available_state_curves as (
    select *, 'given' as curve_source, 60 as centre, 0 as b2, 0 as b3, if(curve_set_id = 6, 10, 1) as open_age
    from (
        values
        (1, 'qx', 0, 'linear', 1, 0.5, -0.001), (1, 'ex', 1, 'linear', 1, 0.5, 0),
        (2, 'qx', 0, 'quadratic', 1, 1, 0), (2, 'qx', 0, 'linear', 2, 0.99, 0),
        (3, 'qx', 0, 'linear', 1, 0, 0), (3, 'qx', 0, 'log_linear', 2, -3, 0.1),
        (4, 'qx', 0, 'linear', 1, 0, 0), (4, 'ex', 1, 'cubic', 1, 0, 0), (4, 'ex', 1, 'quadratic', 2, 0.5, 0),
        (4, 'ex', 1, 'linear', 3, 9, 0),
        (5, 'qx', 0, 'quadratic', 1, -0.1, 0), (5, 'qx', 0, 'linear', 2, 1, 0),
        (6, 'qx', 0, 'linear', 1, 0.1, 0), (6, 'qx', 1, 'linear', 1, 1e-4, 0), (6, 'qx', 5, 'linear', 1, 1e-5, 0)
    ) as curves (curve_set_id, measure, age, form, form_rank, b0, b1)
),

given_state_curve_entries (population_id, curve_set_id, e0, open_age, infant_q) as (
    values
    (1, 1, 15, 1, null), (2, 2, 60, 1, null), (3, 3, 60, 1, null), (4, 4, 60, 1, null), (5, 5, 60, 1, null),
    (6, 6, 60, 10, 0.2), (7, 1, 100, 1, null), (8, 1, 14.9, 1, null), (9, 1, 100.1, 1, null)
),

found_tables as (select distinct population_id from computed_state_curve_probabilities),

exactly_tables as (select n as population_id from range(1, 8) as tables (n)),

expected_state_curve_probabilities (population_id, age, form, qx, ax, is_fallback, is_held, is_impossible) as (
    values
    (1, 0, 'linear', 0.545, 0.276, false, false, false), (1, 1, 'linear', 1, 0.5, false, false, false),
    (2, 0, 'linear', 0.99, 0.276, true, false, false), (3, 0, 'log_linear', exp(-3), 0.276, true, false, false),
    (4, 0, 'linear', 0, 0.276, true, false, false), (4, 1, 'quadratic', 1, 0.5, true, false, false),
    (5, 0, 'linear', 1, 0.276, true, false, true), (6, 0, 'linear', 0.2, 0.276, false, true, false),
    (6, 1, 'linear', 1e-4, 4, false, true, false), (6, 5, 'linear', 1e-5, 0, false, false, false)
)

{% endcall %}
