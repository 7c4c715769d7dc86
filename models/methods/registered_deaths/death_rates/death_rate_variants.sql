-- The tables to build from each population's rates: `recorded`, and `adjusted` where completeness is known.
with

settings as (
    {{ settings_for(ref('recorded_rates'), texts=['a0_rule', 'ax_rule'], numbers=['adjust_from_age']) }}
),

assumptions as (
    select
        settings.*,
        populations.sex,
        indicators.infant_mortality_per_1000 / 1000 as infant_q,
        coalesce(indicators.open_age_growth_rate, chosen.open_age_growth_rate) as open_age_growth_rate,
        chosen.completeness as known_completeness
    from settings
    inner join {{ ref('populations') }} as populations on settings.population_id = populations.population_id
    left join {{ ref('input_indicators') }} as indicators on settings.population_id = indicators.population_id
    left join {{ ref('chosen_completeness') }} as chosen on settings.population_id = chosen.population_id
)

select
    *,
    'recorded' as variant,
    1e0 as completeness
from assumptions
union all
select
    *,
    'adjusted' as variant,
    known_completeness as completeness
from assumptions
where known_completeness is not null
