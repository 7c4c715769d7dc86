-- An anchor of the same residence is worth five years: one 7.5 years away beats a total 3 years away (1), and one 8.5
-- away does not (2). The nearest area that has any goes first (3). Beyond ten years an anchor is distant.
{% call known_answer(['anchor_choices', 'state_anchored__problems']) %}

given_lending_areas as (
    select
        *, 'synthetic' as dataset, 'base' as scenario, 'rural' as residence, 'male' as sex, 2011.5 as entry_year,
        'best' as anchor_source, 25 as anchor_max_years
    from (values (1, 0, 1), (2, 0, 2), (3, 0, 3), (3, 1, 1), (4, 1, 4), (5, 0, 5), (5, 1, 6)) as lenders (population_id,
        steps_up, lender_id)
),

given_state_anchored__eligible as (select distinct population_id from given_lending_areas),

given_anchors as (
    select *, 'e0' as measure, 'shipped' as source, 'base' as scenario, 'male' as sex
    from (
        values
        (11, 1, 'rural', 2003, 2004), (12, 1, 'total', 2008, 2008), (21, 2, 'rural', 2002, 2003),
        (22, 2, 'total', 2008, 2008),
        (31, 3, 'total', 2000, 2001), (41, 4, 'total', 2001, 2001), (51, 5, 'total', 1985, 1985)
    ) as anchors (anchor_id, area_id, residence, period_start, period_end)
),

given_state_anchored__schedules as (select unnest([1, 3, 4]) as population_id, 0 as age),

given_anchored_positions as (select population_id, 0.05 as entry from given_state_anchored__eligible),

exactly_anchor_choices (population_id, anchor_id, years_apart) as (
    values (1, 11, 7.5), (2, 22, 3), (3, 31, 10.5), (4, 41, 10)
),

exactly_state_anchored__problems (population_id, code) as (
    values (2, 'e0_contradicts_child_mortality'), (3, 'distant_anchor'), (5, 'no_anchor')
)

{% endcall %}
