-- Half a person is enough (1), and an empty group is not (2). Migration is spread only over censuses that were not
-- corrected for it (3). From 65 its risk is that of 65.
{% call known_answer(['intercensal_deaths']) %}

given_death_distribution_grids as (
    select
        n as population_id, n as pair_id, true as is_fit, 60 as first_age, 70 as open_age, 10 as years_apart,
        'male' as sex, 0.01 as net_migration
    from range(1, 4) as grids (n)
),

given_corrected_censuses as (
    select
        population_id, unnest([1, 2]) as census, age, if(population_id = 2 and age = 70, 0, 0.5) as population,
        population + if(population_id = 3, 0.1, 0) as uncorrected_population
    from given_death_distribution_grids, range(60, 75, 5) as ages (age)
),

given_migration_risk (sex, age, relative_risk) as (values ('male', 60, 4), ('male', 65, 1)),

given_recorded_rates as (select population_id, age, 0.02 as mx from given_corrected_censuses where census = 1),

exactly_intercensal_deaths as (
    select
        unnest([1, 3]) as population_id, age, unnest([if(age = 60, 0.01, 0.0025), 0]) as net_migrants,
        -2 * net_migrants as growth_rate, 0.01 as deaths
    from range(60, 75, 5) as ages (age)
)

{% endcall %}
