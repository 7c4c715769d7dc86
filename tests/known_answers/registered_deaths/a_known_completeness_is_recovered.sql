-- A stable population with Gompertz mortality that grows by 2% a year, and 60% of whose deaths are recorded.
-- The first census of 2 and 3 counts only 95%, and 3 has counts of deaths. Five-year groups cost up to 2%.
{% call known_answer([
    'intercensal_deaths', 'growth_balance_points', 'growth_balance_lines', 'extinct_generations',
    'death_distribution_estimates'
]) %}

stable as ({{ stable_population('1e-4') }}),

given_death_distribution_grids as (
    select
        unnest([1, 2, 3]) as population_id, population_id as pair_id,
        unnest(['sd_ratio', 'least_squares', 'orthogonal']) as line_fit,
        true as is_fit, 0 as first_age, 85 as open_age, 10 as years_apart, 0.3 as share_of_interval, 0 as net_migration,
        population_id = 3 as is_counted, 'better_census' as coverage_standard
),

given_corrected_censuses as (
    select
        population_id, unnest([1, 2]) as census, age,
        people * unnest([if(population_id = 1, 1, 0.95), exp(0.2)]) as population, population as uncorrected_population
    from stable, given_death_distribution_grids
),

given_recorded_rates as (
    select
        population_id, age, 0.6 * stable.deaths / people as mx, people as exposure, 2 as years,
        2 * 0.6 * stable.deaths * exp(0.06) as deaths
    from stable, given_death_distribution_grids
),

expected_death_distribution_estimates as (
    select
        population_id, method, unnest([5, 15, 30]) as age_from, unnest([65, 55, 65]) as age_to, 0.6 as completeness,
        0.02 as tolerance
    from given_death_distribution_grids, (values ('ggb'), ('ggb_seg'), ('seg')) as methods (method)
    where method != 'seg' or population_id = 1
),

expected_growth_balance_lines as (
    select unnest([1, 2, 3]) as population_id, unnest([1, 0.95, 0.95]) as census_coverage_ratio, 0.002 as tolerance
)

{% endcall %}
