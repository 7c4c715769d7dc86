-- The death rates that each forecast is fitted to: the series' own, and its parent's up to the same date. Only tables
-- with all the ages of the latest are used, unless those are too few for a trend: then all are closed where the
-- shortest ends. A group's rate is -ln(1 - q) / n, and the open group's 1 / ex.
with

series as (select * from {{ ref('forecast_series') }}),

candidates as (
    select
        series.series_id,
        'own' as source,
        tables.series_id as source_id,
        0 as distance,
        tables.table_id,
        tables.midpoint - series.last_midpoint as t
    from series
    inner join {{ ref('forecast_tables') }} as tables on series.series_id = tables.series_id
    where not {{ is_excluded_from_forecast('tables', 'series') }}
    union all
    select
        series.series_id,
        'parent' as source,
        tables.series_id as source_id,
        2 * cast(tables.scenario != series.scenario as int) + cast(tables.residence != series.residence as int)
            as distance,
        tables.table_id,
        tables.midpoint - series.last_midpoint as t
    from series
    inner join {{ ref('forecast_tables') }} as tables
        on series.above_id = tables.area_id and {{ same('series', 'tables', ['dataset', 'sex']) }}
    where
        tables.residence in (series.residence, 'total') and tables.scenario in (series.scenario, 'base')
        and tables.midpoint <= series.last_midpoint and not {{ is_excluded_from_forecast('tables', 'series') }}
),

spanned as (
    select
        *,
        max(t) over by_source - min(t) over by_source >= {{ shortest_trend() }} as has_trend
    from candidates
    window by_source as (partition by series_id, source, source_id)
),

-- Of the parent's series that have a trend, the one most like the area's.
members as (
    select * from spanned
    where source = 'own' or has_trend
    qualify rank() over (partition by series_id, source order by distance, source_id) = 1
),

latest_ages as (
    select
        series.series_id,
        series.last_table_id,
        ages.age,
        count(*) over (partition by series.series_id) as age_count
    from series
    inner join {{ ref('observed_table_ages') }} as ages on series.last_table_id = ages.table_id
    where ages.age = 1 or ages.age % 5 = 0
),

matched as (
    select
        members.*,
        members.table_id = latest_ages.last_table_id as is_last,
        ages.age,
        ages.lx,
        ages.ex,
        count(*) over (partition by members.series_id, members.source, members.table_id) = latest_ages.age_count
            as has_every_age
    from members
    inner join latest_ages on members.series_id = latest_ages.series_id
    inner join {{ ref('observed_table_ages') }} as ages
        on members.table_id = ages.table_id and latest_ages.age = ages.age
),

kept as (
    select * from matched
    qualify has_every_age or (has_trend and {{ shortest_trend() }} > coalesce(
        max(case when has_every_age then t end) over (partition by series_id, source)
        - min(case when has_every_age then t end) over (partition by series_id, source), 0
    ))
),

shared_ages as (
    select * from kept
    qualify
        count(*) over (partition by series_id, age) = count(case when age = 0 then 1 end) over (partition by series_id)
),

rates as (
    select
        *,
        (lead(age) over by_age) - age as age_width,
        lead(lx) over by_age as next_lx,
        lead(ex) over by_age as next_ex,
        coalesce(ln(lx / lead(lx) over by_age) / ((lead(age) over by_age) - age), 1 / ex) as recorded_rate
    from shared_ages
    window by_age as (partition by series_id, source, table_id order by age)
),

flagged as (
    select
        *,
        recorded_rate < 1e-12 as is_deathless
    from rates
)

select
    series_id,
    source,
    table_id,
    is_last,
    has_trend,
    t,
    age,
    age_width,
    ex,
    is_deathless,
    case
        when is_deathless then age_width / 2e0
        else least(greatest((lx * ex - next_lx * (next_ex + age_width)) / (lx - next_lx), 0e0), age_width)
    end as ax,
    -- A rate of 0 has no logarithm. It takes half the series' least at that age, or 1 in a million if all are 0.
    case
        when not is_deathless then recorded_rate
        else coalesce(
            min(case when not is_deathless then recorded_rate end) over (partition by series_id, source, age) / 2, 1e-6
        )
    end as rate
from flagged
