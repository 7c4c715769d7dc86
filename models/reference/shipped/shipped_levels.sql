-- The headline figures of each shipped life table.
select
    area_id,
    area,
    residence,
    sex,
    period_start,
    period_end,
    midpoint,
    e0,
    max(case when age = 5 then ex end) as e5,
    1 - max(case when age = 5 then lx end) / 1e5 as under_five_q,
    1 - max(case when age = 60 then lx end) / max(case when age = 15 then lx end) as adult_q
from {{ ref('shipped_life_tables') }}
group by area_id, area, residence, sex, period_start, period_end, midpoint, e0
