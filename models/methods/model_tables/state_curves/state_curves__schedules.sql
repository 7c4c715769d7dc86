{{ config(materialized='view') }}
-- The curves' probabilities, closed or scaled so that the table has its e0.
select
    ages.population_id,
    'state_curves' as method,
    ages.variant,
    ages.age,
    ages.age_width,
    case when ages.is_held or not closures.is_scaled then ages.qx else 1 - power(1 - ages.qx, closures.k) end as qx,
    case when ages.age_width is null then closures.open_ex else ages.ax end as ax
from {{ ref('state_curve_probabilities') }} as ages
inner join {{ ref('state_curve_closures') }} as closures on {{ same('ages', 'closures', ['population_id', 'variant']) }}
where closures.is_closed
