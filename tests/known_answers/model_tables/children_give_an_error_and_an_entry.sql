-- One dead child gives an error of 100%, and means per woman none. Nobody counted is told apart from parities that do
-- not rise.
{% call known_answer(['model_entries', 'child_mortality__eligible']) %}

given_populations as (select unnest([1, 2, 3]) as population_id),

given_brass_estimates as (
    select *, true as in_summary, 0.05 as model_q5
    from (values (1, 2, 1), (2, 1, 0.2), (3, 2, 0)) as mothers (population_id, women, dead)
),

given_parities (population_id, women, p1, p2, p3) as (
    values (1, 1, 1, 2, 3), (2, 0, null, null, null), (3, 1, 1, 2, 2), (4, 1, 2, 2, 3)
),

exactly_model_entries (population_id, child_error) as (values (1, 1), (2, null), (3, null)),

exactly_child_mortality__eligible (population_id, obstacle) as (
    values (1, null), (2, 'nobody_counted'), (3, 'no_child_mortality'), (4, 'no_child_mortality')
)

{% endcall %}
