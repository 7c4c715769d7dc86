-- The tables to build from each population's rates: `recorded`, and `adjusted` where completeness is known.
with

eligible as (
    select * from {{ ref('death_rates__eligible') }}
    where obstacle is null and variant in ('recorded', 'adjusted')
),

settings as ({{ settings_for('eligible', texts=['a0_rule', 'ax_rule'], numbers=['adjust_from_age']) }})

select
    settings.*,
    populations.sex,
    indicators.infant_mortality_per_1000 / 1000 as infant_q,
    coalesce(indicators.open_age_growth_rate, chosen.open_age_growth_rate) as open_age_growth_rate,
    eligible.variant,
    case when eligible.variant = 'adjusted' then chosen.completeness else 1e0 end as completeness
from eligible
inner join settings on eligible.population_id = settings.population_id
inner join {{ ref('populations') }} as populations on eligible.population_id = populations.population_id
left join {{ ref('input_indicators') }} as indicators on eligible.population_id = indicators.population_id
left join {{ ref('chosen_completeness') }} as chosen on eligible.population_id = chosen.population_id
where eligible.variant = 'recorded' or chosen.completeness is not null
