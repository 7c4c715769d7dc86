-- What the method takes as known about each population that has growth differentials.
with

settings as (
    {{ settings_for(ref('growth_differentials'), texts=['a0_rule'],
        numbers=['open_group_rounds', 'sex_ratio_tolerance', 'growth_agreement_percent']) }}
)

select
    settings.*,
    populations.sex,
    populations.sexes_id,
    populations.place_id,
    populations.scenario,
    populations.period_start,
    indicators.infant_mortality_per_1000 / 1000 as infant_q,
    indicators.natural_increase_percent / 100 as recorded_increase,
    indicators.birth_rate_per_1000 / 1000 as recorded_birth_rate,
    coalesce(indicators.net_migration_percent, 0) / 100 as net_migration
from settings
inner join {{ ref('populations') }} as populations on settings.population_id = populations.population_id
left join {{ ref('input_indicators') }} as indicators on settings.population_id = indicators.population_id
