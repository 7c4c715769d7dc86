-- A second figure is far outside 0.75 to 1.33 times that expected. Child mortality is far above three times its
-- anchor's, and not believed under a fifth of it.
{% call known_answer(['second_figure_problems', 'child_mortality_departures']) %}

given_populations as (select n as population_id from range(1, 5) as ids (n)),

given_second_figures as (
    select population_id, [0.74, 0.76, 1.32, 1.34][population_id] as given, 1 as expected from given_populations
),

given_anchor_choices as (
    select population_id, 1 as anchor_id, 2001 as anchor_start, 2001 as anchor_end, false as is_from_country
    from given_populations
),

given_anchors (anchor_id, measure, departure) as (values (1, 'level', ln(0.1))),

given_model_entries as (select population_id, 2001.5 as entry_year from given_populations),

given_anchored_positions as (
    select population_id, [0.0199, 0.0201, 0.299, 0.301][population_id] as entry from given_populations
),

exactly_second_figure_problems (population_id, code) as (
    values (1, 'second_figure_is_far'), (4, 'second_figure_is_far')
),

exactly_child_mortality_departures (population_id, is_unbelievable) as (values (1, true), (2, false), (4, false))

{% endcall %}
