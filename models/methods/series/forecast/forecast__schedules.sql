-- Each variant goes on from the last observed table, whose ax it keeps. `brass` keeps the open group's ex too, and
-- `blend` is the geometric mean of the rates of `coherent` and `brass`.
with

ages as (
    select
        trends.*,
        eligible.population_id,
        eligible.method,
        eligible.variant,
        trends.rate * exp(eligible.years_ahead * trends.own_change) as lee_carter_rate,
        trends.rate * exp(eligible.years_ahead * coalesce(trends.parent_change, trends.own_change)) as coherent_rate,
        -- Brass's -ln l, from the forecast logit.
        case when trends.age = 0 then 0e0 else ln(1 + exp(2 * (
            eligible.years_ahead * trends.alpha_change + (1 + eligible.years_ahead * trends.beta_change) * trends.logit
        ))) end as cumulated_rate
    from {{ ref('forecast__eligible') }} as eligible
    inner join {{ ref('forecast_trends') }} as trends on eligible.series_id = trends.series_id
    where eligible.obstacle is null
),

with_brass as (
    select
        *,
        case
            when age_width is null then rate
            else
                (lead(cumulated_rate) over (partition by population_id, variant order by age) - cumulated_rate)
                / age_width
        end as brass_rate
    from ages
),

forecasts as (
    select
        *,
        case variant
            when 'lee_carter' then lee_carter_rate
            when 'coherent' then coherent_rate
            when 'brass' then brass_rate
            when 'blend' then sqrt(coherent_rate * brass_rate)
        end as forecast_rate
    from with_brass
)

select
    population_id,
    method,
    variant,
    age,
    age_width,
    case when age_width is null then 1e0 else 1 - exp(-age_width * forecast_rate) end as qx,
    case when age_width is null then 1 / forecast_rate else forecasts.ax end as ax
from forecasts
