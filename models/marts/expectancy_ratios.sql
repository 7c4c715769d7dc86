-- Choudhury and Sarma's Table 4: curves on e0 suit a place whose e(x) / e0 changes little from period to period.
-- The ratios that they call steady range over as much as 0.015.
{% set steady_range = 0.02 %}
with

ratios as (
    select
        population_id,
        curve_set_id,
        age,
        ex,
        e0,
        {{ change_from_e0('ex', 'e0') }} as relative_change_from_e0
    from {{ ref('state_curve_series') }}
    where age > 0 and not is_combined
)

select
    {{ key_columns() }},
    age,
    ex,
    e0,
    ex / e0 as ratio_to_e0,
    relative_change_from_e0,
    max(relative_change_from_e0) over by_age - min(relative_change_from_e0) over by_age as range_over_periods,
    case when count(*) over by_age > 1 then range_over_periods <= {{ steady_range }} end as steady
from ratios
inner join {{ ref('populations') }} as populations on ratios.population_id = populations.population_id
window by_age as (partition by curve_set_id, age)
