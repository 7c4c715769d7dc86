-- Each population with deaths between two censuses, and the run of five-year groups that all three tables share.
with

periods as (
    select
        periods.population_id,
        periods.pair_id,
        periods.share_of_interval,
        pairs.years_apart,
        pairs.first_census_id,
        pairs.second_census_id,
        populations.sex,
        coalesce(own.net_migration_percent, intercensal.net_migration_percent, 0) / 100 as net_migration
    from {{ ref('death_periods') }} as periods
    inner join {{ ref('census_pairs') }} as pairs on periods.pair_id = pairs.population_id
    inner join {{ ref('populations') }} as populations on periods.population_id = populations.population_id
    left join {{ ref('input_indicators') }} as own on periods.population_id = own.population_id
    left join {{ ref('input_indicators') }} as intercensal on periods.pair_id = intercensal.population_id
),

rates as (
    select * from {{ ref('recorded_rates') }}
    where population_id in (select periods.population_id from periods)
),

settings as (
    {{ settings_for('rates', texts=['line_fit', 'coverage_standard'], numbers=[
        'completeness_age_from', 'completeness_age_to', 'completeness_open_age', 'seg_open_ex',
        'completeness_spread_limit'
    ]) }}
),

shared_bounds as (
    select
        rates.population_id,
        rates.age,
        lead(rates.age) over (partition by rates.population_id order by rates.age) as next_age,
        max(rates.age_width is null) as is_open_rate,
        min(rates.exposure is not null) as has_exposure
    from rates
    inner join periods on rates.population_id = periods.population_id
    inner join settings on rates.population_id = settings.population_id
    inner join {{ ref('corrected_censuses') }} as censuses
        on periods.pair_id = censuses.population_id and rates.age = censuses.age
    where rates.age % 5 = 0 and rates.age <= settings.completeness_open_age
    group by rates.population_id, rates.age
    having count(*) = 2
),

-- A wider group among the young is left out with all below it; one among the old starts the open group.
runs as (
    select
        population_id,
        coalesce(max(case when age < 50 and next_age > age + 5 then next_age end), min(age)) as first_age,
        coalesce(min(case when age >= 50 and next_age > age + 5 then age end), max(age)) as open_age,
        max(case when is_open_rate then age end) as open_age_of_rates,
        min(has_exposure) as has_exposure
    from shared_bounds
    group by population_id
),

-- Deaths that have no population but the censuses'. Any others are rates, with a coverage of their own.
counted as (
    select distinct sources.population_id
    from {{ ref('exposure_sources') }} as sources
    inner join periods on sources.population_id = periods.population_id
    inner join {{ ref('input_deaths') }} as deaths on sources.population_id = deaths.population_id
    where sources.distribution_id in (periods.first_census_id, periods.second_census_id) and deaths.population is null
)

select
    settings.*,
    periods.pair_id,
    periods.share_of_interval,
    periods.years_apart,
    periods.sex,
    periods.net_migration,
    runs.first_age,
    runs.open_age,
    runs.open_age_of_rates,
    -- Rates without exposure are merged by a survival that is itself in question, which is safe only from age 80.
    runs.open_age >= 55
    and (runs.has_exposure or runs.open_age >= 80 or runs.open_age = runs.open_age_of_rates) as is_fit,
    counted.population_id is not null as is_counted
from settings
inner join periods on settings.population_id = periods.population_id
left join runs on settings.population_id = runs.population_id
left join counted on settings.population_id = counted.population_id
