-- Every period of a series after its last table, up to forecast_until, is forecast. One whose e0 is known is left to
-- methods that keep it. `coherent` can borrow its parent's trend; the other variants need the series' own.
with

added as (select distinct base_id from {{ ref('forecast_periods') }}),

periods as (
    select
        populations.population_id,
        series.series_id,
        {{ period_midpoint('populations') }} - series.last_midpoint as years_ahead
    from {{ ref('forecast_series') }} as series
    inner join {{ ref('populations') }} as populations on {{ same('series', 'populations', ['place_id', 'scenario']) }}
    left join added on populations.base_id = added.base_id
    left join {{ ref('input_indicators') }} as indicators on populations.population_id = indicators.population_id
    left join {{ ref('rejected_populations') }} as rejected on populations.population_id = rejected.population_id
    where
        coalesce({{ period_midpoint('populations') }} > series.last_midpoint, added.base_id is not null)
        and populations.period_end <= series.forecast_until
        and indicators.e0 is null and rejected.population_id is null
)

select
    periods.population_id,
    methods.method,
    methods.variant,
    periods.series_id,
    periods.years_ahead,
    case
        when periods.years_ahead is null then 'no_table_to_forecast'
        when coalesce(trends.own_change, trends.parent_change) is null then 'no_trend_to_forecast'
        when periods.years_ahead > {{ longest_horizon() }} then 'forecast_too_far'
        when methods.variant != 'coherent' and trends.own_change is null then 'short_forecast_series'
        when
            methods.variant in ('brass', 'blend')
            and not coalesce(1 + periods.years_ahead * trends.beta_change > 0, false)
            then 'impossible_forecast_shape'
    end as obstacle
from periods
inner join {{ ref('methods') }} as methods on methods.method = 'forecast'
left join {{ ref('forecast_trends') }} as trends on periods.series_id = trends.series_id and trends.age = 0
