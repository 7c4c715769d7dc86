-- The pairs of censuses that census_single_year runs on, with their settings and infant mortality.
with

eligible as ({{ eligible_periods(ref('census_single_year__eligible')) }}),

settings as (
    {{ settings_for('eligible',
        texts=['single_year_form', 'single_year_multipliers', 'tail_law', 'childhood_curve', 'smooth_childhood_join'],
        numbers=['single_year_last_age', 'tail_from_age', 'childhood_end_age']) }}
)

select
    settings.*,
    indicators.infant_mortality_per_1000 / 1000 as q0,
    eligible.date_factor,
    eligible.first_to,
    eligible.second_to
from eligible
inner join settings on eligible.population_id = settings.population_id
left join {{ ref('input_indicators') }} as indicators on eligible.population_id = indicators.population_id
