-- The periods to forecast: like a series' last, and as close together as its own, up to forecast_until. A series of
-- single years gets every year. `populations` adds them, so this reads keys only.
{% set place = 'dataset, parent_area, area, residence, sex, scenario' %}
with

scenarios as (
    select distinct
        base_id,
        scenario
    from {{ ref('input_keys') }}
),

-- Rates without a scenario serve each one that their population has.
served as (
    select
        {% for key in place.split(', ')[:-1] %}
            given.{{ key }},
        {% endfor %}
        scenarios.scenario,
        given.period_start,
        given.period_end
    from {{ ref('input_keys') }} as given
    inner join scenarios
        on given.base_id = scenarios.base_id and (given.serves_every_scenario or given.scenario = scenarios.scenario)
    where given.input_table in ('life_tables', 'deaths', 'death_rates') and given.period_start is not null
),

periods as (
    select
        {{ place }},
        period_start,
        period_end,
        period_end - period_start as years_spanned,
        period_start - lag(period_start) over (partition by {{ place }} order by period_start, period_end) as spacing
    from served
    group by {{ place }}, period_start, period_end
),

latest as (
    select
        *,
        least({{ period_stride('years_spanned') }}, min(nullif(spacing, 0)) over (partition by {{ place }})) as stride
    from periods
    qualify row_number() over (partition by {{ place }} order by period_start + period_end desc, period_end desc) = 1
),

-- One period beyond the longest horizon is kept, to carry the refusal.
later as (
    select distinct
        {% for key in place.split(', ') %}
            latest.{{ key }},
        {% endfor %}
        latest.period_start + ahead.years as period_start,
        latest.period_end + ahead.years as period_end
    from latest
    inner join {{ ref('forecast_requests') }} as requests on {{ setting_covers('requests', 'latest') }}
    inner join {{ whole_numbers('years', 1, 2 * longest_horizon()) }} as ahead
        on ahead.years % latest.stride = 0 and ahead.years <= {{ longest_horizon() }} + latest.stride
    where latest.period_end + ahead.years <= requests.amount
),

labelled as (
    select
        *,
        {{ period_label('period_start', 'period_end') }} as period
    from later
)

select
    *,
    {{ base_id() }} as base_id
from labelled
