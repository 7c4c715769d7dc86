-- The smoothed rates become a table by the same rules as the recorded ones.
{% set rates %}
(
    select smoothed.*, rules.sex, rules.a0_rule, rules.ax_rule, rules.infant_q, rules.open_age_growth_rate
    from {{ ref('small_area_rates') }} as smoothed
    inner join rules on smoothed.population_id = rules.population_id
)
{% endset %}
with

settings as ({{ settings_for(ref('small_area_fits'), texts=['a0_rule', 'ax_rule']) }}),

rules as (
    select
        settings.*,
        populations.sex,
        cast(null as double) as infant_q,
        indicators.open_age_growth_rate
    from settings
    inner join {{ ref('populations') }} as populations on settings.population_id = populations.population_id
    left join {{ ref('input_indicators') }} as indicators on settings.population_id = indicators.population_id
),

schedules as ({{ schedule_from_rates(rates, 'population_id, variant') }})

select
    *,
    'small_area' as method
from schedules
