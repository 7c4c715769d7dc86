-- Worked out. 1 has counts, an adjustment and a reference. 2 has rates alone and 3 counts, and both are set against
-- a made-up model: 100 child deaths allow mortality of 0.85^2 times the recorded, which is level 247.
{% call known_answer(['level_departures']) %}

given_death_rate_choices as (
    select unnest([1, 2, 3]) as table_id, table_id as population_id, table_id = 1 as is_adjusted
),

given_populations as (select unnest([1, 2, 3]) as population_id, 'female' as sex),

given_observed_levels as (
    select
        unnest([1, 2, 3]) as table_id, table_id as population_id, unnest([0.05, 0.05, 0.01]) as under_five_q,
        'recorded' as variant,
        70 as e5, 20 as e60, 14 as e70, 0.3 as adult_hazard, 0.4 as zigzag
),

given_counted_totals (population_id, births, deaths_45_to_74, all_deaths) as (
    values (1, 2000, 600, 899), (3, 10000, 499, 1599)
),

given_chosen_completeness (population_id, completeness, completeness_lower) as (values (1, 0.8, 0.8 * exp(-0.196))),

given_death_count_limits (table_id, age, ex_lower, ex_upper) as (
    values (1, 5, 69.02, 70.98), (1, 60, 18, 22), (1, 70, 13.216, 14.784)
),

given_reference_levels (population_id, e5, e60, e70, under_five_q, e5_error, child_error) as (
    values (1, 66, 18, 12, 0.08, 2, 0.3)
),

given_log_quadratic_summaries (sex, level, under_five_q, e5, e60, adult_hazard) as (
    values ('female', 150, 0.05, 65, 17, 0.2), ('female', 247, 0.007, 75, 22, 0.1)
),

expected_level_departures as (
    select
        1 as population_id, 0.5 ^ 2 + 1.2 ^ 2 as own_variance, 4 / sqrt(5.69) as e5_score,
        2 / sqrt(0.6 * 5.69 + 0.4 ^ 2) as e70_score,
        0.81 as old_age_ratio, (18 / 22) ^ 2 as lowest_old_age_ratio, 100.5 / 160.5 as child_ratio,
        ln(child_ratio) / sqrt(0.09 + 1 / 100.5) as child_score, 0.4 / sqrt(0.0121 + 0.02) as zigzag_score
),

expected_level_departures_2 (
    population_id, e5_excess, e5_error, own_variance, old_age_ratio, expected_under_five_q, child_score, zigzag_score
) as (
    values
    (2, 70 - 66.8, 3.6, 0, (18.3 / 20) ^ 2, 0.1125, ln(0.0501 / 0.1126) / 0.5, 0.4 / 0.11),
    (3, 70 - 77.4, 1.842, 0.09, (23.3 / 20) ^ 2, 0.063, ln(100.5 / 630.5) / sqrt(0.25 + 1 / 100.5), null)
)

{% endcall %}
