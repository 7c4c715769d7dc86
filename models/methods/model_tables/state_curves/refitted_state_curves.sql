{{ config(materialized='view') }}
-- The rows of the seed srs_state_curves, from this build's tables: what a table needs of each long series of a state
-- or of India. A shorter series spans too little of e0 to serve districts. Districts often lie outside the range
-- fitted, where only the line and its log-linear fallback are read, so only those are kept.
{% set fewest_tables = 10 %}
with

long_series as (
    select
        curves.*,
        max(age) over (partition by curve_set_id) as open_age
    from {{ ref('fitted_state_curves') }} as curves
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('curves', 'areas') }}
    where curves.scenario = 'base' and areas.is_known
    qualify max(table_count) over (partition by curve_set_id) >= {{ fewest_tables }}
)

select
    area,
    residence,
    sex,
    period_start,
    period_end,
    measure,
    age,
    form,
    case when form = 'linear' then 1 else 2 end as form_rank,
    -- A mean of printed figures can end in exactly 5, and the order of summing must not decide where that goes.
    round(centre - 1e-12, 5) + 0e0 as centre,
    round(b0, 6) + 0e0 as b0,
    round(b1, 7) + 0e0 as b1,
    round(r_squared, 3) as r_squared,
    table_count,
    round(lowest_e0, 2) as lowest_e0,
    round(highest_e0, 2) as highest_e0
from long_series
where form in ('linear', 'log_linear') and (measure != 'ex' or age = open_age)
-- Where two datasets hold the same place, the later series is taken.
qualify rank() over (partition by area, residence, sex order by period_end desc, curve_set_id asc) = 1
order by area, residence, sex, measure, age, form_rank
