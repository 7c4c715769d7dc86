-- The log-quadratic table at the population's own child mortality, with each hazard from age 5 multiplied by
-- exp(weight * the anchor's departure). The table closes where its anchor does.
with

tables as ({{ model_tables_at(ref('anchored_positions')) }}),

departed as ({{ departed_schedules('tables', ref('anchors'), ['population_id', 'sex']) }})

select
    departed.population_id,
    departed.age,
    departed.age_width,
    departed.qx,
    departed.ax,
    coalesce(loadings.v, 0e0) as k_loading
from departed
left join {{ ref('log_quadratic_loadings') }} as loadings on {{ same('departed', 'loadings', ['sex', 'age']) }}
