-- Mothers of 15 to 49 are used, in groups that start on the fives. Few deaths are told from one, but not for means per
-- woman (3). A group without women or births has no ratio.
{% call known_answer(['parities', 'child_mortality__problems']) %}

given_keyed_children (population_id, mother_age, women, children_ever_born, children_dead) as (
    select 1, age, 2, 4, 0.5 from range(15, 55, 5) as ages (age)
    union all
    values
    (2, 15, 0, 0, 0), (2, 16, 1, 1, 0), (3, 15, 1, 1, 0), (3, 20, 1, 2, 0), (3, 25, 1, 3, 0.5), (4, 49, 1, 1, 0),
    (5, 15, 1, 1, 0), (5, 21, 1, 1, 0), (6, 15, 1, 1, 0), (6, 51, 1, 1, 0)
),

given_child_mortality__eligible as (select unnest([1, 3, 5, 6]) as population_id),

expected_parities (population_id, mother_age, mean_parity, proportion_dead, has_other_groups) as (
    values
    (1, 15, 2, 0.125, false), (2, 15, null, null, true), (2, 16, 1, 0, true), (4, 49, 1, 0, true), (6, 15, 1, 0, false)
),

exactly_child_mortality__problems (population_id, code) as (
    values (1, 'few_child_deaths'), (1, 'mothers_not_used'), (5, 'mothers_missing'), (6, 'mothers_not_used')
)

{% endcall %}
