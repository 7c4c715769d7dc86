-- An anchor's 0.1 in 2001-05 is carried along the trend for ten years. Of that, 1 has a tenth, 2 has 0.3 and 3 has 0.5.
{% call known_answer(['child_mortality_departures']) %}

given_anchor_choices as (
    select
        unnest([1, 2, 3]) as population_id, 1 as anchor_id, 2001 as anchor_start, 2005 as anchor_end,
        false as is_from_country
),

given_anchors (anchor_id, measure, departure) as (values (1, 'level', ln(0.1))),

given_model_entries as (select population_id, 2013.5 as entry_year from given_anchor_choices),

given_anchored_positions as (
    select unnest([1, 2, 3]) as population_id, unnest([0.01, 0.03, 0.05]) * exp(-0.45) as entry
),

exactly_child_mortality_departures (population_id, is_unbelievable, furthest_q) as (
    values (1, true, 0.1 * exp(0.35 - 0.45)), (2, false, 0.1 * exp(0.35 - 0.45))
)

{% endcall %}
