-- 1: rates on a Gompertz curve of slope 0.08, for which Greville's ax is n / 2 - n^2 (m - 0.08) / 12.
-- 2: a group 0-4 split by Bhat's (2000) equation 1, half-recorded deaths, and Horiuchi and Coale's open group.
-- 3: a group 0-4 left whole, a rate too high for its midpoint, and an open group without deaths after a slope of 0.09.
--    Its life expectancy is the mean of the bounds of Abramowitz and Stegun's 5.1.20.
{% call known_answer(['death_rate_variants', 'death_rates__schedules']) %}

given_death_rates__eligible (population_id, variant) as (
    values (1, 'recorded'), (2, 'adjusted'), (3, 'recorded'), (4, 'recorded')
),

given_populations as (select unnest([1, 2, 3, 4]) as population_id, 'both' as sex),

{{ given_settings("(1, 'ax_rule', 'greville')") }},

given_input_indicators (population_id, infant_mortality_per_1000, open_age_growth_rate) as (values (2, 80, 0.02)),

given_chosen_completeness (population_id, completeness) as (values (2, 0.5)),

gompertz as (
    select
        unnest([40, 45, 55, 60, 64, 70]) as age, unnest([5, 10, 5, 4, 6, null]) as age_width,
        2e-4 * exp(0.08 * (age + coalesce(age_width, 20) / 2)) as mx
),

given_recorded_rates (population_id, age, age_width, mx) as (
    select 1, * from gompertz
    union all
    values
    (2, 0, 5, 0.03), (2, 5, 65, 0.002), (2, 70, null, 0.05),
    (3, 0, 5, 0.03), (3, 5, 45, 0.05), (3, 50, 20, 5e-5 * exp(0.09 * 60)), (3, 70, 10, 5e-5 * exp(0.09 * 75)),
    (3, 80, null, 0),
    (4, 0, 1, 0.2), (4, 1, null, 0.02)
),

expected_death_rates__schedules (population_id, age, age_width, ax) as (
    select 1, age, age_width, age_width / 2 - age_width ^ 2 / 12 * (mx - 0.08) from gompertz where age between 45 and 64
    union all
    values (1, 40, 5, 2.5), (3, 0, 5, 0.8), (4, 0, 1, (0.29915 + 0.31411) / 2)
),

expected_death_rates__schedules_2 (population_id, age, age_width, qx, ax, repair) as (
    values
    (2, 0, 1, 0.08, 0.25, null),
    (2, 1, 4, 1 - (1 - 0.03 * (10 - 4 * 0.08) / (2 + 5.5 * 0.03)) / 0.92, 1.25, null),
    (2, 5, 65, 65 * 0.004 / (1 + 32.5 * 0.004), 32.5, null),
    (2, 70, null, 1, 10 * exp(-0.0951 * 0.02 * 0.1 ^ (-1.4)), null),
    (3, 5, 45, 1 - exp(-2.25), 20 - 45 / (exp(2.25) - 1), 'rate_too_high'),
    (3, 80, null, 1, (ln(1 + 1800 / exp(7.2)) + ln(1 + 3600 / exp(7.2)) / 2) / 2 / 0.09, 'open_rate_extrapolated'),
    (4, 1, null, 1, 50, null)
)

{% endcall %}
