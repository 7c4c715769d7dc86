-- A stable population with Gompertz mortality that grows by 2% a year, and 60% of whose deaths from age 5 are recorded.
-- The method is approximate: 2% is allowed, and 3% for its searches and its old ages. The replication holds
-- each column to the Table 4 of Bhat (2000).
{% call known_answer([
    'five_year_shares', 'growth_differentials', 'bennett_horiuchi_assumptions', 'bennett_horiuchi_recorded_tables',
    'bennett_horiuchi_ages',
    'graduated_growth', 'natural_increase_searches', 'bennett_horiuchi_worksheet', 'bennett_horiuchi_life_tables',
    'bennett_horiuchi_estimates', 'sex_ratio_tests', 'bennett_horiuchi_choice'
]) %}

places as (values (1, null, 'A', 'total', 'male', 2001, 2010), (2, null, 'A', 'total', 'female', 2001, 2010)),

{{ given_places() }},

stable as ({{ stable_population('2e-4') }}),

given_growth_sources as (
    select
        population_id, 'census' as variant, 10 * population_id + n as distribution_id, 10 * n as reference_date,
        false as new_sample
    from given_populations, range(2) as censuses (n)
),

given_input_population as (
    select
        distribution_id as population_id, age, if(age < 85, 5, null) as age_width,
        sum(people * exp(0.02 * reference_date) * if(sources.population_id = 1, 1.05, 1)) as population
    from given_growth_sources as sources, stable
    group by all
),

given_age_distributions as (
    select population_id, true as is_count, 'census' as source, sum(population) as total
    from given_input_population
    group by all
),

given_recorded_rates as (
    select population_id, age, if(age < 85, 5, null) as age_width, if(age = 0, 1, 0.6) * deaths / people as mx
    from given_populations, stable
),

given_input_indicators as (select 1 as population_id, 2 as natural_increase_percent, 20 as birth_rate_per_1000),

truth as (select 4e4 / sum(people) as births, sum(deaths * if(age = 0, 1, 0.6)) / sum(deaths) as recorded from stable),

expected_bennett_horiuchi_choice as (
    select
        population_id, 'recorded' as growth_rule, 0.6 as completeness,
        recorded as completeness_all_ages, 2 as natural_increase_percent, 2 as recorded_increase_percent,
        1000 * births as birth_rate_per_1000,
        if(population_id = 1, 0.02 / births, null) as birth_completeness, 105 as sex_ratio_at_birth, 0.02 as tolerance
    from given_populations, truth
),

expected_bennett_horiuchi_estimates as (
    select 'recorded' as growth_rule, births as birth_rate_from_0_9, births as birth_rate_from_0_14, 0.003 as tolerance
    from truth
),

expected_bennett_horiuchi_estimates_2 as (
    select
        unnest(['recorded', 'slope_test', 'birth_rate_test']) as growth_rule, 0.6 as completeness_old_ages,
        0.02 as natural_increase,
        births as birth_rate_old, 0.03 as tolerance
    from truth
),

expected_bennett_horiuchi_ages as (
    select 70 as age, 0.6 * sum(deaths) / sum(people) as mx from stable where age >= 70
),

-- Completeness in a group is the people that the deaths imply over those counted.
expected_bennett_horiuchi_worksheet (age, completeness_in_group, tolerance) as (values (20, 0.6, 0.02)),

expected_bennett_horiuchi_assumptions (population_id, recorded_increase) as (values (1, 0.02)),

expected_bennett_horiuchi_estimates_3 as (
    select
        estimate_id, sum(deaths / if(age = 0, 1, completeness_young)) / 100 as death_rate_young,
        sum(deaths / if(age = 0, 1, completeness_old)) / 100 as death_rate_old
    from computed_bennett_horiuchi_worksheet
    group by estimate_id
)

{% endcall %}
