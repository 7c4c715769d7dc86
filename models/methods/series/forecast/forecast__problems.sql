-- Forecasts that cannot be made or deserve doubt, and requests that lead to none.
with

forecasts as (
    select
        eligible.*,
        series.setting_id,
        series.last_period,
        cautions.caution as last_caution,
        series.above_id is not null and trends.parent_change is null as lacks_parent,
        trends.own_span,
        trends.deathless_age,
        trends.ex as last_e0,
        ages.ex as e0
    from {{ ref('forecast__eligible') }} as eligible
    inner join {{ ref('forecast_series') }} as series on eligible.series_id = series.series_id
    left join {{ ref('doubted_observed_tables') }} as cautions on series.last_table_id = cautions.table_id
    left join {{ ref('forecast_trends') }} as trends on eligible.series_id = trends.series_id and trends.age = 0
    left join {{ ref('estimated_tables') }} as tables
        on {{ same('eligible', 'tables', ['population_id', 'method', 'variant']) }}
    left join {{ ref('estimated_table_ages') }} as ages on tables.table_id = ages.table_id and ages.age = 0
),

-- `coherent` runs wherever any variant does, so it speaks for a period.
periods as (
    select * from forecasts
    where variant = 'coherent'
),

first_refusals as (
    select periods.* from periods
    inner join {{ ref('populations') }} as populations on periods.population_id = populations.population_id
    where periods.obstacle is not null
    qualify
        row_number() over (partition by periods.series_id order by populations.period_end, populations.period_start) = 1
),

idle_requests as (
    select
        requests.*,
        cast(null as bigint) as population_id
    from {{ ref('forecast_requests') }} as requests
    anti join periods on requests.setting_id = periods.setting_id
)

{{ finding('warning', 'nothing_to_forecast',
    'forecast_until is {value}, but it leads to no forecast. That takes life tables, deaths or death rates with a period
    in years, and a further whole period that ends by then.', 'idle_requests', method='forecast', located=true) }}
union all
{{ finding('warning', 'no_table_to_forecast',
    'There is no forecast for this or any later period: the series has no table from birth that may be quoted, outside
    the years of forecast_exclude_from and forecast_exclude_to.',
    'first_refusals', "obstacle = 'no_table_to_forecast'", method='forecast') }}
union all
{{ finding('warning', 'no_trend_to_forecast',
    'There is no forecast for this or any later period: a trend takes two quotable tables ' ~ shortest_trend() ~ ' years
    apart or more, up to {last_period}. Give earlier tables of this area, or of the area above it.',
    'first_refusals', "obstacle = 'no_trend_to_forecast'", method='forecast') }}
union all
{{ finding('warning', 'forecast_too_far',
    'There is no forecast for this or any later period: it lies more than ' ~ longest_horizon() ~ ' years after the last
    table, of {last_period}.', 'first_refusals', "obstacle = 'forecast_too_far'", method='forecast') }}
union all
{{ finding('warning', 'impossible_forecast_shape',
    'The Brass trend gives no life table this far ahead, so there is no {variant} forecast. Use coherent.',
    'forecasts', "obstacle = 'impossible_forecast_shape'", of_table=true) }}
union all
{{ finding('warning', 'short_forecast_series',
    "The series spans {own_span:1} years, which is under ten, so the limits are half as wide again{case when own_span < "
    ~ shortest_trend() ~ " then ', and the only forecast is coherent, on the trend of the area above' else '' end}.
    Give earlier tables.", 'periods', 'obstacle is null and own_span < 10', method='forecast') }}
union all
{{ finding('warning', 'forecast_from_doubtful_table',
    'The forecast starts from the table of {last_period}, whose caution is: {last_caution}',
    'periods', 'obstacle is null and last_caution is not null', method='forecast') }}
union all
{{ finding('warning', 'far_forecast',
    'This period is {years_ahead:1} years after the last table, of {last_period}. The limits were not tested beyond '
    ~ longest_tested_horizon() ~ ' years.',
    'periods', 'obstacle is null and years_ahead > ' ~ longest_tested_horizon(), method='forecast') }}
union all
{{ finding('warning', 'forecast_without_parent',
    'The area above has no trend up to {last_period}, so this forecast follows the trend of the area alone, which errs
    more. Give the tables of the area above.',
    'forecasts', "obstacle is null and lacks_parent and variant in ('blend', 'coherent')", of_table=true) }}
union all
{{ finding('warning', 'zero_rate_in_forecast',
    'Nobody dies at age {deathless_age} in a table of this series or of the area above. The forecast takes half the
    least rate of the other periods there. Pool more years.',
    'periods', 'obstacle is null and deathless_age is not null', age='deathless_age', method='forecast') }}
union all
{{ finding('warning', 'forecast_falls',
    'e0 is forecast to fall from {last_e0:2} in {last_period} to {e0:2}. If an epidemic ends the series, leave it out with
    forecast_exclude_from.', 'forecasts', 'e0 < last_e0 - 0.005e0', of_table=true) }}
