{{ config(materialized='view') }}
-- The rows of the seed srs_anchors, from this build's tables of India and its states. Periods overlap, so one table
-- in five years is kept, counting back from the latest.
with

states as (
    select populations.*
    from {{ ref('populations') }} as populations
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
    where populations.scenario = 'base' and areas.is_known
),

departures as ({{ anchor_departures('states') }}),

aged as (
    select
        *,
        floor((max(period_end) over (partition by area, residence, sex) - period_end) / 5e0) as periods_back
    from departures
)

select
    area,
    residence,
    sex,
    period_start,
    period_end,
    measure,
    age,
    round(departure, 3) + 0e0 as departure
from aged
qualify rank() over (partition by area, residence, sex, periods_back order by period_end desc, population_id asc) = 1
order by area, residence, sex, period_end, age, measure
