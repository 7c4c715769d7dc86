-- 1: a quarter of the way between censuses of 1,000 and 16,000, steady growth gives 2,000. 2: people beside the deaths.
-- 3: the counts of three Januaries span two years, so the middle one weighs twice.
{% call known_answer([
    'exposure_sources', 'deaths_and_exposure', 'counted_rates', 'offered_rates', 'counted_totals',
    'own_separation_factors'
]) %}

given_death_periods (population_id, place_id, scenario, period_start, period_end, pair_id, share_of_interval) as (
    values (1, 1, 'base', 2003, 2004, 10, 0.25), (3, 3, 'base', 2001, 2002, null, null)
),

given_census_pairs (population_id, first_census_id, second_census_id) as (values (10, 11, 12)),

given_populations as (
    select
        30 + n as population_id, population_id as base_id, 3 as place_id, 'base' as scenario, 2000 + n as period_start,
        2000 + n as period_end
    from range(1, 5) as years (n)
),

given_age_distributions as (select population_id, true as is_count, period_start as census_date from given_populations),

given_input_population (population_id, age, population) as (
    values (11, 0, 1000), (12, 0, 16000), (11, 50, 0), (12, 50, 400)
),

given_input_deaths (population_id, age, deaths, population, years) as (
    values (1, 0, 80, null, 2), (1, 50, 10, null, 2), (2, 0, 30, 500, 3), (2, 45, 60, 100, 3)
),

given_keyed_death_rates (population_id, age, age_width, ax) as (values (4, 5, 5, 0.4)),

exactly_exposure_sources (population_id, distribution_id, weight) as (
    values (1, 11, 0.75), (1, 12, 0.25), (3, 31, 0.25), (3, 32, 0.5), (3, 33, 0.25)
),

exactly_offered_rates (population_id, age, age_width, exposure, mx) as (
    values (1, 0, 50, 4000, 0.02), (1, 50, null, 200, 0.05), (2, 0, 45, 1500, 0.02), (2, 45, null, 300, 0.2)
),

expected_counted_totals (population_id, people, births, deaths_45_to_74) as (values (2, 600, 300, 60)),

exactly_own_separation_factors (ax_years) as (values (2))

{% endcall %}
