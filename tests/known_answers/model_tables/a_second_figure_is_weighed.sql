-- Crude rates that imply 1.5 and 0.8 times the adults' rates, and two on either side of the lowest that is believed,
-- with an age distribution of four years before. The people from 40 are shared as in a stable population that grows
-- by 2%. The errors are made up.
{% call known_answer(['second_figures', 'state_anchored__limits']) %}

worked as (
    select
        24 * exp(-1.2) as middle, 2 * exp(-1.7) as oldest,
        0.4 * (middle / 60 + oldest / 5) / (middle + oldest) as adults,
        adults + 0.6 / 180 as everyone, 0.002 + 0.25 * 0.004 as doubt, doubt / 0.17 ^ 2 as anchor_variance,
        (0.05 ^ 2 + 0.06 ^ 2) * (everyone / adults) ^ 2 as rate_variance
),

cases as (
    select
        unnest([1, 2, 3, 4]) as population_id, unnest([60, 63, 63, 63]) as e0,
        unnest([1.5, 0.8, exp(-2.49 * sqrt(anchor_variance + rate_variance)),
            exp(-2.51 * sqrt(anchor_variance + rate_variance))]) as factor,
        everyone + (factor - 1) * adults as crude_rate,
        anchor_variance / (anchor_variance + rate_variance + (0.3 * ln(least(factor, 1))) ^ 2)
            * (population_id < 4)::int as trust, doubt, everyone
    from worked
),

given_populations as (select population_id, population_id as sexes_id from cases),

given_own_table_gaps (population_id, own_e0, e0) as (values (4, 63 * exp(0.0392), 63)),

given_model_entries as (select population_id, crude_rate from cases),

given_anchored_schedules as (
    select population_id, age, age_width, qx, ax from cases, ({{ three_group_tables() }}) where table_id = 1
),

given_nearest_people as (
    select population_id, unnest([0, 40]) as age, unnest([1000, 400]) as people_above, 4 as years_apart from cases
),

given_anchored_positions as (select population_id, 'q5' as given_measure from cases),

given_anchor_choices as (select population_id, 2 as steps_up, 0.75 as weight, 9 as anchor_table_id from cases),

given_anchor_errors as (
    select
        'q5' as entry, unnest([0, 5]) as age, 5e-4 as same_area_variance, 0.001 as parent_variance,
        0.004 as time_variance, 0.2 as crude_share
),

given_death_rates__limits (table_id, age, ex_lower, ex_upper) as (values (9, 0, 60, 60 * exp(0.0784))),

given_estimated_tables as (select population_id as table_id, population_id, 'state_anchored' as method from cases),

given_estimated_table_ages as (select population_id as table_id, 0 as age, e0 as ex from cases),

exactly_second_figures as (
    select population_id, everyone as expected, trust as weight, nullif(trust, 0) * ln(factor) as shift from cases
),

exactly_state_anchored__limits as (
    select
        population_id as table_id,
        e0 * exp(1.96 * sqrt((doubt + 0.015 ^ 2) * (1 - 0.8 * trust)
            + (ln(e0 / 62) / if(e0 > 62, 2, 4) * sign(trust)) ^ 2 + if(population_id = 4, 0.02 ^ 2, 0))) as ex_upper
    from cases
)

{% endcall %}
