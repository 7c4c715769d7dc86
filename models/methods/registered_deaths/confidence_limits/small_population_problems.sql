-- Tables too small to publish, by Public Health England's rules. Each population is given one reason.
with

sizes as (
    select
        population_id,
        sum(exposure) as person_years,
        sum(deaths) as total_deaths
    from {{ ref('recorded_rates') }}
    where deaths is not null
    group by population_id
),

settings as ({{ settings_for('sizes', numbers=['small_population_person_years', 'widest_interval_years']) }}),

intervals as (
    select
        tables.population_id,
        tables.first_age,
        max(limits.ex_upper - limits.ex_lower) as interval_years
    from {{ ref('death_count_limits') }} as limits
    inner join {{ ref('observed_tables') }} as tables
        on limits.table_id = tables.table_id and limits.age = tables.first_age
    group by tables.population_id, tables.first_age
),

judged as (
    select
        intervals.*,
        sizes.person_years,
        sizes.total_deaths,
        settings.small_population_person_years,
        settings.widest_interval_years,
        sizes.person_years <= settings.small_population_person_years as is_small
    from intervals
    inner join sizes on intervals.population_id = sizes.population_id
    inner join settings on intervals.population_id = settings.population_id
)

{{ finding('warning', 'small_population',
    'The population is too small to publish: {person_years:0} person-years, where more than
    {small_population_person_years} are needed. Life expectancy tends to be too high and its limits too narrow. Pool
    more years or areas.',
    'judged', 'is_small', method='death_rates') }}
union all
{{ finding('warning', 'wide_limits',
    'There are too few deaths to publish: with {total_deaths:0} in all, the 95% limits of life expectancy are
    {interval_years:1} years apart, more than {widest_interval_years}. Pool more years or areas, or lower the open
    age.',
    'judged', 'not is_small and interval_years > widest_interval_years', method='death_rates') }}
