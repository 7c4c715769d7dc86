-- Each series that is to be forecast, with the table that it starts from: its latest outside the excluded years.
with

requests as (
    select
        {{ id_of(['populations.place_id', 'populations.scenario']) }} as series_id,
        populations.place_id,
        populations.scenario,
        {% for name in ['forecast_until', 'forecast_exclude_from', 'forecast_exclude_to'] %}
            max(case when settings.setting = '{{ name }}' then try_cast(settings.value as double) end) as {{ name }},
        {% endfor %}
        min(case when settings.setting = 'forecast_until' then settings.setting_id end) as setting_id
    from {{ ref('population_settings') }} as settings
    inner join {{ ref('populations') }} as populations on settings.population_id = populations.population_id
    where settings.setting like 'forecast%' and settings.is_valid
    group by populations.place_id, populations.scenario
)

select
    requests.*,
    tables.table_id as last_table_id,
    tables.method as last_method,
    tables.period as last_period,
    tables.midpoint as last_midpoint,
    tables.dataset,
    tables.above_id,
    tables.residence,
    tables.sex
from requests
left join {{ ref('forecast_tables') }} as tables
    on requests.series_id = tables.series_id and not {{ is_excluded_from_forecast('tables', 'requests') }}
where requests.forecast_until is not null
qualify row_number() over (partition by requests.series_id order by tables.midpoint desc, tables.period_end desc) = 1
