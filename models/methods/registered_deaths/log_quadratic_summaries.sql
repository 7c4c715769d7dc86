-- What the log-quadratic model expects at each level of under-five mortality.
with

levels as (
    select
        sex,
        level,
        1 - max(case when age = 1 then lx end) as infant_q,
        1 - max(case when age = 5 then lx end) as under_five_q,
        max(case when age = 5 then years_above / lx end) as e5,
        max(case when age = 60 then years_above / lx end) as e60,
        ln(max(case when age = 15 then lx end) / max(case when age = 60 then lx end)) as adult_hazard
    from {{ ref('model_levels') }}
    where model = 'log_quadratic'
    group by sex, level
)

select
    *,
    coalesce(lead(infant_q) over by_level, 0e0) as infant_q_from,
    case when lag(level) over by_level is null then 1e0 else infant_q end as infant_q_below
from levels
window by_level as (partition by sex order by level)
