-- Brass's estimates of child mortality from children ever born and surviving, and how each age of mother misleads.
select
    {{ key_columns() }},
    estimates.variant,
    estimates.family,
    estimates.mother_age,
    estimates.mean_parity,
    estimates.proportion_dead,
    estimates.multiplier,
    estimates.child_age,
    estimates.entry as q_from_birth,
    estimates.years_before_census,
    estimates.reference_date,
    1000 * estimates.model_q1 as infant_mortality_per_1000,
    1000 * estimates.model_q5 as under_five_mortality_per_1000,
    estimates.model_e0 as e0,
    estimates.in_summary,
    case
        when estimates.mother_age = 15 then 'Too high as a rule: the children of very young mothers die more.'
        when estimates.mother_age = 20 then 'Often a little high: many of these are first births to young mothers.'
        when estimates.mother_age >= 40 then 'May be low: older mothers omit dead children.'
    end as caution
from {{ ref('brass_estimates') }} as estimates
inner join {{ ref('populations') }} as populations on estimates.population_id = populations.population_id
order by {{ key_columns() }}, estimates.mother_age
