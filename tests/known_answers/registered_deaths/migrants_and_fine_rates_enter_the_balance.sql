-- Net migration of 1% is spread by risks of 3 and 1. The rates at 0 and 1-4 are pooled by the years that a stable
-- population lives there. Every group grows by 21% in ten years.
{% call known_answer(['death_distribution_grids', 'intercensal_deaths', 'growth_balance_points']) %}

given_populations (population_id, sex) as (values (1, 'male')),

given_death_periods (population_id, pair_id, share_of_interval) as (values (1, 2, 0.5)),

given_census_pairs (population_id, years_apart) as (values (2, 10)),

given_input_indicators (population_id, net_migration_percent) as (values (1, 1)),

given_migration_risk as (
    select 'male' as sex, age, if(age = 0, 3, 1) as relative_risk from range(0, 70, 5) as ages (age)
),

given_corrected_censuses as (
    select
        2 as population_id, age, unnest([1, 2]) as census, unnest([1000, 1210]) as population,
        population as uncorrected_population
    from range(0, 75, 5) as ages (age)
),

given_recorded_rates (population_id, age, age_width, mx) as (
    values (1, 0, 1, 0.08), (1, 1, 4, 0.01)
    union all
    select 1, age, if(age < 70, 5, null), 0.02 from range(5, 75, 5) as ages (age)
),

worked as (
    select
        ln(1.21) / 10 as r, (1 - exp(-0.08 - r)) / (0.08 + r) as infants,
        exp(-0.08 - r) * (1 - exp(-4 * (0.01 + r))) / (0.01 + r) as toddlers
),

expected_intercensal_deaths as (
    select
        0 as age, 11 * 45 / 17 as net_migrants, r - 0.45 / 17 as growth_rate,
        1100 * (0.08 * infants + 0.01 * toddlers) / (infants + toddlers) as deaths
    from worked
),

expected_growth_balance_points (age, death_rate, entry_less_growth) as (
    values (65, 0.02, (220 + 22 * 15 / 17 - 42) / 2200)
)

{% endcall %}
