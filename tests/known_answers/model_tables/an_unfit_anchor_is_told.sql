-- A parent's table that is no anchor is told where the area has none (1), or one from further up (3), or one further
-- away in time (4); not where it has its own (2) or a nearer one (5). Of two such tables, one is told.
{% call known_answer(['state_anchored__problems']) %}

places as (values (8, null, 'State', 'total', 'male', 2006, 2006), (9, null, 'State', 'total', 'male', 2005, 2005)),

{{ given_places() }},

given_lending_areas as (
    select
        n as population_id, area_id as lender_id, 1 as steps_up, dataset, 'base' as scenario, 'total' as residence,
        'male' as sex,
        'best' as anchor_source, 2011.5 as entry_year
    from given_area_hierarchy, range(1, 6) as areas (n)
),

given_observed_tables as (select population_id from given_populations),

given_anchor_choices (population_id, steps_up, years_apart) as (values (2, 0, 9), (3, 2, 1), (4, 1, 5), (5, 1, 4.9)),

found_unfit as (from computed_state_anchored__problems where code = 'unfit_anchor'),

exactly_unfit as (select unnest([1, 3, 4]) as population_id)

{% endcall %}
