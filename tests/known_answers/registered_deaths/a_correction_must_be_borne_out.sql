-- An estimate that is not applied by itself is applied if it is under 0.9 and the recorded e5 is over three errors too
-- high. A recorded table is far from its corrected one beyond two years. Without counts or an error, a splice needs
-- only a shortfall of a tenth.
{% call known_answer(['death_rate_choices']) %}

cases (population_id, completeness, e5, gap, other, own_q, recorded_as) as (
    values
    (1, 0.89, 63.1, 2.1, 'adjusted', null, 'far_from_corrected'),
    (2, 0.89, 63.1, 1.9, 'adjusted', null, 'correction_preferred'), (3, 0.91, 63.1, 2.1, 'adjusted', null, null),
    (4, 0.89, 62.9, 2.1, 'adjusted', null, null), (5, null, 60, 1, 'spliced', 0.089, 'correction_preferred'),
    (6, null, 60, 1, 'spliced', 0.091, null), (7, null, 60, 1, 'spliced', null, 'correction_preferred')
),

given_observed_levels as (
    select
        population_id, 10 * population_id + unnest([1, 2]) as table_id, 'death_rates' as method,
        unnest(['recorded', other]) as variant, unnest([60 + gap, 60]) as e0, e5, own_q as under_five_q
    from cases
),

given_chosen_completeness as (select population_id, completeness, false as is_applied from cases),

given_reference_levels as (select population_id, 60 as e5, 1 as e5_error from cases),

given_splices as (
    select population_id, 'recorded' as adult_variant, 0.1 as under_five_q from cases where other = 'spliced'
),

given_counted_totals (population_id, births) as (values (5, 0)),

expected_death_rate_choices as (select population_id, 'recorded' as variant, recorded_as as set_aside_as from cases)

{% endcall %}
