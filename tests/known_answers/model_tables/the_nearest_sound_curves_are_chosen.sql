-- A fitted series that spans under three years of e0 yields to one of the whole area that spans three (1, not 2).
{% call known_answer(['state_curve_choices']) %}

given_lending_areas as (
    select
        n as population_id, n as lender_id, 0 as steps_up, 'synthetic' as dataset, 'base' as scenario,
        'rural' as residence, 'male' as sex,
        'best' as curve_source, 'nearest' as curve_area
    from range(1, 3) as areas (n)
),

given_state_curves__eligible as (select population_id from given_lending_areas),

given_available_state_curves as (
    select *, 'fitted' as curve_source, 'synthetic' as dataset, 'base' as scenario, 'male' as sex, 60 as lowest_e0
    from (values (11, 1, 'rural', 62.9), (12, 1, 'total', 63), (21, 2, 'rural', 63),
        (22, 2, 'total', 70)) as sets (curve_set_id, area_id, residence, highest_e0)
),

exactly_state_curve_choices (population_id, curve_set_id) as (values (1, 12), (2, 21))

{% endcall %}
