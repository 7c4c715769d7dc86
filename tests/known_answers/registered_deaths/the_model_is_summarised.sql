-- Infant mortality picks one level of the log-quadratic model: the levels share out all of 0 to 1.
{% call known_answer(['log_quadratic_summaries', 'splices']) %}

places as (select n, null, 'Nowhere', 'total', 'female', 2011, 2011 from range(1, 5) as tables (n)),

{{ given_places() }},

given_model_entries (population_id, infant_q, under_five_q, from_children) as (
    values (1, 0.04, null, false), (2, 0.04, null, false), (3, null, 0.05, true), (4, null, 0.05, false)
),

-- Infant mortality alone gives no splice beside a wider first group (2), and none does without a group from 5 (4).
given_recorded_rates (population_id, age, age_width) as (
    values (1, 0, 1), (1, 5, null), (2, 0, 2), (2, 5, null), (3, 0, 5), (3, 5, null), (4, 0, 6), (4, 6, null)
),

found_range as (
    select min(infant_q_from) as lowest, max(infant_q_below) as highest, sum(infant_q_below - infant_q_from) as covered
    from computed_log_quadratic_summaries
    where sex = 'female'
),

exactly_range (lowest, highest, covered) as (values (0, 1, 1)),

exactly_splices (population_id, is_infant_only) as (values (1, true), (3, false)),

expected_splices (population_id, under_five_q) as (values (3, 0.05))

{% endcall %}
