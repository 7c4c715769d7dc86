-- Worked out, with weights 3/4 and 1/4. 1 has 20 deaths, for which Byar's limits are 12.2113 and 30.8900, and a parent
-- 2. Half of its deaths are of one cause, and seven of those were certified. 3 records half its adult deaths, 4 has
-- only a table and a census, and 5 has deaths in each kind of group that loses years.
{% call known_answer(['deaths_by_age', 'all_cause_groups', 'cause_groups', 'rate_groups', 'standardised_rates']) %}

given_standard_ages (standard, age, share_above) as (values ('two_groups', 0, 1), ('two_groups', 40, 0.25)),

given_analysed_tables as (
    select *, 'two_groups' as standard, 0 as first_age, 40 as adjust_from_age
    from (
        values (1, 2, null, 'death_rates', 'recorded', null), (2, null, null, 'death_rates', 'recorded', null),
        (3, 2, null, 'death_rates', 'adjusted', 0.5), (4, null, 1, 'supplied', 'completed', null),
        (5, null, null, 'death_rates', 'recorded', null), (6, null, null, 'death_rates', 'recorded', null),
        (7, 2, null, 'death_rates', 'recorded', null)
    ) as tables (population_id, parent_id, table_id, method, source_variant, completeness)
),

given_deaths_and_exposure (population_id, age, deaths, exposure) as (
    values (1, 0, 4, 2000), (1, 40, 16, 500), (2, 0, 10, 10000), (2, 40, 140, 5000), (3, 0, 4, 2000), (3, 40, 16, 500),
    (5, 0, 1, 9), (5, 1, 2, 9), (5, 70, 3, 9), (5, 85, 4, 9), (6, 0, 1, 9), (6, 5, 0, 9), (6, 70, 1, 9),
    (7, 0, 2.5, 2000), (7, 40, 0, 500)
),

given_all_table_ages as ({{ three_group_tables() }}),

given_age_distributions (population_id, is_count) as (values (4, true)),

given_input_population (population_id, age, population) as (values (4, 0, 900), (4, 40, 260)),

given_cause_bands (population_id, age, band_deaths, cause, cause_deaths, share) as (
    values (1, 0, 14, 'heart', 7, 0.5), (2, 0, 150, 'heart', 75, 0.5)
),

given_standard_years_lost as (select age, 100 - 0.9 * age as years_lost from range(106) as ages (age)),

expected_standardised_estimates as (
    select
        1 as population_id, 'all' as cause, 800 as crude_rate_per_100000, 950 as standardised_rate_per_100000,
        578.00 as standardised_rate_lower,
        1470.13 as standardised_rate_upper, 16 as expected_deaths, 4 as excess_deaths, 1.25 as smr,
        0.76321 as smr_lower, 1.93062 as smr_upper,
        1e-5 as tolerance
),

-- The exact limits of a Poisson count of 7 are 2.814363 and 14.422675.
expected_standardised_estimates_2 (
    population_id, cause, deaths, counted_deaths, standardised_rate_per_100000, smr_lower, smr_upper, tolerance
) as (
    values
    (1, 'heart', 10, 7, null, 2.814363 / 7 * 10 / 8, 14.422675 / 7 * 10 / 8, 1e-5),
    (3, 'all', 36, 20, 1750, 1.8 * 0.76321, 1.8 * 1.93062, 1e-5),
    (4, 'all', 5 + 8, null, 1e5 * (0.75 * 0.2 / 36 + 0.25 * 0.8 / 26), null, null, 1e-9)
),

expected_standardised_estimates_3 (population_id, years_lost, years_lost_before_75) as (
    values
    (5, 1000 - 0.9 * (0.1 + 2 * 35.5 + 3 * 77.5 + 4 * 90), 74.9 + 2 * 39.5 + 3 * 25 / 30),
    (6, 200 - 0.9 * (1 + 80), null)
),

-- A count of 2.5 has limits midway between those of 2 (0.2422, 7.2247) and 3 (0.6187, 8.7673).
expected_standardised_estimates_4 (population_id, smr_lower, smr_upper, tolerance) as (
    values (7, 0.8609 / 32, 15.992 / 32, 1e-4)
)

{% endcall %}
