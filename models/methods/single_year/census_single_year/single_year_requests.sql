-- The populations that ask for census_single_year, with their settings and infant mortality.
with

asking as (
    {{ populations_asking("(setting = 'census_single_year' and value = 'yes')
        or (setting = 'recommend' and value = 'census_single_year')") }}
),

settings as (
    {{ settings_for('asking',
        texts=['single_year_form', 'single_year_multipliers', 'tail_law', 'childhood_curve', 'smooth_childhood_join'],
        numbers=['single_year_last_age', 'tail_from_age', 'childhood_end_age']) }}
)

select
    settings.*,
    indicators.infant_mortality_per_1000 / 1000 as q0,
    periods.years_apart,
    periods.date_factor,
    periods.first_to,
    periods.second_to,
    periods.is_decade,
    periods.has_twelve_cohorts and periods.second_from = 0 as has_enough_groups,
    periods.is_decade and has_enough_groups and periods.is_usable as can_run
from settings
inner join {{ ref('intercensal_periods') }} as periods on settings.population_id = periods.population_id
left join {{ ref('input_indicators') }} as indicators on settings.population_id = indicators.population_id
