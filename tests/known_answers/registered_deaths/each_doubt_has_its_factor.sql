-- One table for each kind of doubt, with the factor and ages that its rule gives.
{% call known_answer(['death_rate_doubts']) %}

given_death_rate_choices (table_id, population_id, variant, is_adjusted, is_completeness_applied) as (
    values (1, 1, 'adjusted', true, true), (2, 2, 'spliced', false, false), (9, 9, 'recorded', false, false)
),

given_chosen_completeness (population_id, completeness, completeness_lower, completeness_upper) as (
    values (1, 0.6, 0.5, 0.8), (9, 0.9, 0.8, 1)
),

given_counted_totals (population_id) as (values (9)),

given_death_rates__problems (population_id, age, code) as (values (9, 70, 'low_open_age')),

given_observed_table_ages (table_id, age, mx) as (values (9, 70, 0.08)),

given_splices (population_id) as (values (2)),

given_level_verdicts as (
    select
        *, 4 as e5_excess, 2 as e5_error, true as has_reference, true as may_lack_children, -2.1 as child_score,
        0.3 as child_error,
        0.5 as child_ratio, 15 as e70, 10 as expected_e70, 0.6 as zigzag, 5 as years_spanned
    from (
        values
        (3, 'residence_in_doubt', 'spliced'), (4, 'child_deaths_low', 'recorded'),
        (5, 'old_ages_overstated', 'recorded'),
        (6, 'ages_heaped', 'recorded'), (7, 'years_missing', 'recorded'), (8, 'rates_high_at_all_ages', 'recorded'),
        (10, 'child_deaths_high', 'recorded')
    ) as verdicts (table_id, code, variant)
    union all by name
    select
        11 as table_id, true as are_children_in_doubt, 0.8 as applied_completeness, 5 as adjust_from_age,
        true as is_population_dated, 4 as years_out
    union all by name
    select 13 as table_id, true as is_excess_unexplained, true as has_reference, -3 as e5_excess, 2 as e5_error
    union all by name
    select 14 as table_id, 'deaths_may_be_missed' as code, true as has_reference, true as may_lack_children,
        -1.9 as child_score, 0.3 as child_error, 0.5 as child_ratio, 3 as e5_excess, 2 as e5_error
    union all by name
    select 12 as table_id, 'ages_raised_to_60' as code, 0.6 as share_at_55
),

exactly_death_rate_doubts (table_id, factor, from_age, to_age) as (
    values
    (1, 1.2, 5, 999), (1, 0.75, 5, 999), (2, exp(0.196), 0, 5), (2, exp(-0.196), 0, 5), (3, exp(7 / 12), 5, 999),
    (4, 2 * exp(0.3), 0, 5), (5, 2.25, 60, 999), (6, exp(0.2), 45, 999), (6, exp(-0.2), 45, 999), (7, 0.2, 0, 999),
    (8, exp(7 / 12), 0, 999), (9, 1.25, 5, 999), (9, exp(0.0951 * 0.035 / 0.08 ^ 1.4), 70, 999),
    (10, 2 * exp(-0.3), 0, 5),
    (11, 1.25 ^ 1.25, 0, 5), (11, exp(-0.14), 15, 999), (12, exp(0.255), 55, 999),
    (13, exp(-0.5), 0, 999), (14, exp(0.5), 0, 999)
)

{% endcall %}
