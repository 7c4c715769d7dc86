-- Bhat (2000), equations 5 and 6: people from age 40 grow by 3% a year and the others by 1%, and net migration is 0.5%.
-- The rates at 0 and 1-4 are pooled by the years that a stable population lives there.
{% call known_answer([
    'five_year_shares', 'growth_differentials', 'bennett_horiuchi_assumptions', 'bennett_horiuchi_ages',
    'graduated_growth',
    'natural_increase_searches'
]) %}

given_populations (population_id, sex) as (values (1, 'male')),

given_growth_sources as (
    select 1 as population_id, 'census' as variant, 10 + n as distribution_id, 8 * n as reference_date
    from range(2) as censuses (n)
),

given_input_population as (
    select
        distribution_id as population_id, age, if(age < 70, 5, null) as age_width,
        100 * exp(if(age < 40, 0.01, 0.03) * reference_date) as population
    from given_growth_sources, range(0, 75, 5) as ages (age)
),

given_age_distributions as (select unnest([10, 11]) as population_id, false as is_count, 'census' as source),

given_recorded_rates (population_id, age, age_width, mx) as (
    values (1, 0, 1, 0.08), (1, 1, 4, 0.01)
    union all
    select 1, age, if(age < 70, 5, null), 0.02 from range(5, 75, 5) as ages (age)
),

given_bennett_horiuchi_recorded_tables as (
    select
        1 as population_id, age, age_width / 4 as ax, 9e4 * coalesce(age_width, 9) as person_years,
        1e5 - 2000 * age as lx
    from (select age, coalesce(age_width, 8) as age_width from given_recorded_rates)
),

given_input_indicators (population_id, infant_mortality_per_1000, birth_rate_per_1000, net_migration_percent) as (
    values (1, 70, 35, 0.5)
),

given_migration_risk as (
    select 'male' as sex, age, if(age = 20, 3, 1) as relative_risk from range(0, 70, 5) as ages (age)
),

found_rates as (select sum(population_percent * mx) / 100 as crude_rate from computed_bennett_horiuchi_ages),

worked as (select ln((8 * exp(0.08) + 7 * exp(0.24)) / 15) / 8 as growth),

expected_growth_differentials as (
    select unnest([10, 50]) as age, unnest([0.01, 0.03]) - growth as growth_differential from worked
),

expected_graduated_growth as (
    select 25 as age, 0.005 - worked.growth as growth, 0.015 - worked.growth as observed_growth from worked
),

expected_bennett_horiuchi_assumptions (infant_q, recorded_birth_rate) as (values (0.07, 0.035)),

expected_bennett_horiuchi_ages (age, mx) as (values (0, 0.024)),

expected_natural_increase_searches as (
    select
        crude_rate as recorded_death_rate, 0.035 - crude_rate as recorded_increase, 4.5 as childhood_years,
        0.9 as survival_to_5
    from found_rates
)

{% endcall %}
