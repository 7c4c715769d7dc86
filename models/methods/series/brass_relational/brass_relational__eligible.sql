-- A series with a trend gives a table to its own periods, to those that it skips or is projected to, and to any other
-- with parameters or infant mortality. One whose e0 is known is left to methods that keep it. A population with both a
-- and b needs no series.
with

given as (
    {{ parameter_columns('brass_relational', [
        'a', 'b', 'wanted', 'drop_point', 'infant_mortality_per_1000', 'infant_decline_per_1000'
    ]) }}
),

fitted as (select distinct population_id from {{ ref('brass_fits') }}),

added as (select distinct base_id from {{ ref('missing_periods') }}),

in_series as (
    select
        populations.*,
        trends.series_id,
        trends.last_year
    from {{ ref('brass_trends') }} as trends
    inner join {{ ref('populations') }} as populations on {{ same('trends', 'populations', ['place_id', 'scenario']) }}
    where populations.period_start is not null
),

settings as ({{ settings_for('in_series', numbers=['brass_until']) }}),

candidates as (
    select
        in_series.population_id,
        in_series.series_id,
        true as has_level
    from in_series
    inner join settings on in_series.population_id = settings.population_id
    left join fitted on in_series.population_id = fitted.population_id
    left join given on in_series.population_id = given.population_id
    left join {{ ref('input_indicators') }} as indicators on in_series.population_id = indicators.population_id
    left join added on in_series.base_id = added.base_id
    where
        fitted.population_id is not null
        or coalesce(given.a, given.b, nullif(given.wanted, 0), given.drop_point) is not null
        or coalesce(given.infant_mortality_per_1000, given.infant_decline_per_1000) is not null
        or (indicators.e0 is null and (
            indicators.infant_mortality_per_1000 is not null
            or (added.base_id is not null and {{ mean_of_end_years('in_series') }} <= in_series.last_year)
            or (added.base_id is not null and in_series.period_end <= settings.brass_until)
        ))
    union all
    select
        population_id,
        cast(null as bigint) as series_id,
        a is not null and b is not null as has_level
    from given
    union all
    select
        population_id,
        cast(null as bigint) as series_id,
        false as has_level
    from {{ ref('series_tables') }}
)

select
    candidates.population_id,
    'brass_relational' as method,
    cast(null as string) as variant,
    case
        when max(candidates.has_level) then null
        when count(series.population_id) > count(fitted.population_id) then 'too_few_ages_for_brass'
        else 'no_brass_trend'
    end as obstacle,
    max(candidates.series_id) as series_id
from candidates
left join {{ ref('series_tables') }} as series on candidates.population_id = series.population_id
left join fitted on candidates.population_id = fitted.population_id
group by candidates.population_id
