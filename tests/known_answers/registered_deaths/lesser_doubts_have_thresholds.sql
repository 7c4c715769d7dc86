-- Doubts that need no fault: years that may be missing, people counted under seven years away, children who may be
-- missed as the adults are, and an excess of deaths outside a pandemic. Completeness of 0.87 would hide 7.5 deaths
-- under five per 1000, and 0.88 would hide 6.8.
{% call known_answer(['level_verdicts']) %}

cases (population_id, first_year, last_year, old_age_ratio, years_out, completeness, child_ratio, e5_score, doubt) as (
    values
    (1, 2001, 2002, 1.31, null, null, 1, 0, 'years'), (2, 2001, 2002, 1.29, null, null, 1, 0, null),
    (3, 2001, 2001, 1.31, null, null, 1, 0, null), (4, 2001, 2002, null, null, null, 1, 0, 'years'),
    (5, 2001, 2001, 1, -6.9, null, 1, 0, 'dated'), (6, 2001, 2001, 1, 7, null, 1, 0, null),
    (7, 2001, 2001, 1, null, 0.87, 0.89, 0, 'children'), (8, 2001, 2001, 1, null, 0.88, 0.89, 0, null),
    (9, 2001, 2001, 1, null, 0.87, 0.91, 0, null), (10, 2011, 2011, 1, null, null, 1, -2.1, 'excess'),
    (11, 2021, 2021, 1, null, null, 1, -2.1, null), (12, 2024, 2024, 1, null, null, 1, -2.1, 'excess')
),

{{ given_settings("(7, 'adjust_from_age', '1')") }},

given_populations as (select population_id, first_year as period_start, last_year as period_end from cases),

given_death_totals as (select population_id, false as has_years from cases),

given_level_departures as (
    select
        population_id, old_age_ratio, child_ratio, e5_score, true as has_reference, true as is_counted,
        'adjusted' as variant, 0.05 as under_five_q
    from cases
),

given_outdated_populations as (select population_id, years_out from cases),

given_chosen_completeness as (select population_id, completeness from cases),

found_doubts as (
    select
        population_id,
        case
            when are_years_in_doubt then 'years' when is_population_dated then 'dated'
            when are_children_in_doubt then 'children' when is_excess_unexplained then 'excess'
        end as doubt
    from computed_level_verdicts
    where doubt is not null
),

exactly_doubts as (select population_id, doubt from cases where doubt is not null)

{% endcall %}
