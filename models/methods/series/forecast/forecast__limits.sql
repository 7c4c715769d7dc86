-- 95% limits of e0 from the errors of past forecasts. Those started from published tables. A table from deaths adds its
-- own error on each side: the wider of its limits and its series' scatter about a line.
{% set margins = {'below': 'trends.ex - limits.ex_lower', 'above': 'limits.ex_upper - trends.ex'} %}
with

scatters as (
    select
        series_id,
        sqrt(greatest(regr_syy(ex, t) - regr_slope(ex, t) * regr_sxy(ex, t), 0e0) / (count(*) - 2)) as deviation
    from {{ ref('forecast_history') }}
    where source = 'own' and age = 0
    group by series_id
    having count(*) > 2 and min(t) < 0
),

starts as (
    select
        series.series_id,
        {% for side, margin in margins.items() %}
            case
                when series.last_method = 'supplied' then 0e0
                else greatest(1.96e0 * scatters.deviation, {{ margin }}, 0e0)
            end as start_error_{{ side }},
        {% endfor %}
        trends.own_span
    from {{ ref('forecast_series') }} as series
    inner join {{ ref('forecast_trends') }} as trends on series.series_id = trends.series_id and trends.age = 0
    left join scatters on series.series_id = scatters.series_id
    left join {{ ref('death_rates__limits') }} as limits on series.last_table_id = limits.table_id and limits.age = 0
),

errors as (
    select
        ages.table_id,
        ages.age,
        ages.ex,
        starts.start_error_below,
        starts.start_error_above,
        {{ trend_error('eligible.years_ahead', 'starts.own_span') }} as trend_error
    from {{ ref('forecast__eligible') }} as eligible
    inner join starts on eligible.series_id = starts.series_id
    inner join {{ ref('estimated_tables') }} as tables
        on {{ same('eligible', 'tables', ['population_id', 'method', 'variant']) }}
    inner join {{ ref('estimated_table_ages') }} as ages on tables.table_id = ages.table_id and ages.age = 0
)

select
    table_id,
    age,
    ex - sqrt(power(trend_error, 2) + power(start_error_below, 2)) as ex_lower,
    ex + sqrt(power(trend_error, 2) + power(start_error_above, 2)) as ex_upper
from errors
