-- Brass tables that cannot be built or deserve doubt, and requests that lead to none.
with

periods as (select * from {{ ref('brass_periods') }}),

ages as (select * from {{ ref('brass_probabilities') }}),

tables as (
    select
        ages.*,
        periods.b,
        periods.mean_year,
        periods.first_year,
        periods.last_year,
        greatest(periods.first_year - periods.mean_year, periods.mean_year - periods.last_year) as years_outside,
        -- At the turn itself the slope is 0, and rounding must not decide its sign.
        not periods.is_proportional and periods.mean_year > periods.last_year
        and trends.a1 + 2 * trends.a2 * periods.decades > 1e-9
        and trends.a1 + trends.a2 * (periods.last_year - periods.first_year) / 10 < 0 as has_turned
    from ages
    inner join periods on ages.population_id = periods.population_id
    left join {{ ref('brass_trends') }} as trends on periods.series_id = trends.series_id
    where ages.age = 5
),

-- A projection goes on from the smoothed table of the last period, however far that is from the observed one.
starts as (
    select
        periods.population_id,
        periods.variant,
        'brass_relational' as method,
        smoothed.ex as smoothed_e0,
        smoothed.observed_ex as observed_e0
    from periods
    inner join {{ ref('brass_trends') }} as trends on periods.series_id = trends.series_id
    inner join {{ ref('brass_errors') }} as smoothed on trends.population_id = smoothed.population_id
    where periods.variant = 'projected' and periods.mean_year > periods.last_year and smoothed.first_age = 0
),

unserved as (
    select parameters.* from {{ ref('input_parameters') }} as parameters
    left join {{ ref('brass_relational__eligible') }} as eligible
        on parameters.population_id = eligible.population_id and eligible.obstacle is null
    where
        parameters.method = 'brass_relational'
        and parameters.parameter != 'infant_mortality_per_1000'
        and eligible.population_id is null
),

served_horizons as (
    select distinct applied.setting_id
    from {{ ref('population_settings') }} as applied
    inner join periods on applied.population_id = periods.population_id
    where applied.setting = 'brass_until' and periods.mean_year > periods.last_year
),

idle_horizons as (
    select
        settings.*,
        cast(null as bigint) as population_id
    from {{ ref('given_settings') }} as settings
    left join served_horizons on settings.setting_id = served_horizons.setting_id
    where settings.setting = 'brass_until' and settings.is_valid and served_horizons.setting_id is null
),

unfitted as (
    select series.population_id from {{ ref('series_tables') }} as series
    left join {{ ref('brass_fits') }} as fits on series.population_id = fits.population_id
    where fits.population_id is null
)

{{ finding('warning', 'no_brass_trend',
    'There is no brass_relational table: it takes both a and b, or life tables or a and b for three other periods of
    this area, residence and sex.', 'unserved', method='brass_relational', located=true, once=true) }}
union all
{{ finding('warning', 'nothing_to_project',
    'brass_until is {value}, but no series has a further whole period that ends by then. A series is three periods or
    more of life tables; to use those built from deaths, set series_source to all.',
    'idle_horizons', method='brass_relational', located=true) }}
union all
{{ finding('warning', 'too_few_ages_for_brass',
    'This table is left out of the Brass trends: the fit takes six five-year groups with deaths between ages 5 and 79.',
    'unfitted', method='brass_relational') }}
union all
{{ finding('warning', 'age_left_out_of_fit',
    'Nobody dies at age {deathless_age}, so q has no logit there and the Brass fit leaves out every such age. Pool more
    years if the population is small.', ref('brass_fits'), "standard = 'general' and deathless_age is not null",
    age='deathless_age', method='brass_relational') }}
union all
{{ finding('warning', 'brass_standard_overruled',
    'brass_standard is mean, but a given a or b is measured against the General standard, so this series uses that.
    Remove the parameters or the setting.', ref('brass_trends'), "wanted_standard = 'mean' and standard = 'general'",
    method='brass_relational') }}
union all
{{ finding('warning', 'impossible_brass_shape',
    'The shape b is {b:3}, so mortality would not rise with age, and there is no brass_relational table. Check b, or
    project less far.', 'tables', 'not rises_with_standard', of_table=true) }}
union all
{{ finding('warning', 'impossible_brass_value',
    'q at age {age} comes out as {qx:5}, so there is no brass_relational table. Check the parameters, the child
    mortality and brass_ratio_shift, or project less far.',
    'ages', 'is_impossible and rises_with_standard', age='age', of_table=true, once=true) }}
union all
{{ finding('warning', 'brass_starts_at_five',
    "The table starts at age 5, because {case when q0 is null then 'its infant mortality is unknown. Give it'
    else concat('no West table has infant mortality of ', round(1000 * q0, 2), ' per 1000. Check the unit, or give ',
    'under-five mortality') end} in indicators.", 'tables', 'is_sound and not starts_at_birth', of_table=true) }}
union all
{{ finding('warning', 'far_projection',
    'This period is {years_outside:1} years beyond a series that spans {last_year - first_year:1}, so its table is
    little more than a guess. Give a longer series, or project less far.',
    'tables', "is_sound and variant = 'projected' and 2 * years_outside > last_year - first_year", of_table=true) }}
union all
{{ finding('warning', 'projection_starts_off',
    'The projection goes on from a smoothed e0 of {smoothed_e0:1} in the last period, where {observed_e0:1} was
    observed, and is likely to be off by as much. Fit fewer and later periods, or give under-five mortality.',
    'starts', 'abs(smoothed_e0 - observed_e0) > 1', of_table=true) }}
union all
{{ finding('warning', 'trend_turns',
    'Mortality fell over the series, but its quadratic trend has turned and rises here. Set brass_level_trend to linear
    unless that is expected.', 'tables', "is_sound and variant = 'projected' and has_turned", of_table=true) }}
union all
{{ finding('warning', 'brass_error_unmeasured', 'This table has no limits and should not be quoted: {unmeasured}.',
    ref('brass_errors'), 'unmeasured is not null', of_table=true) }}
union all
{{ finding('warning', 'brass_from_parameters',
    'This table only restates the parameters a and b that were given. Its limits hold if they were fitted to a sound table.',
    ref('brass_errors'), 'is_given', of_table=true) }}
union all
{{ unread_parameters('brass_relational',
    ['a', 'b', 'wanted', 'drop_point', 'infant_mortality_per_1000', 'infant_decline_per_1000'], ['qx', 'drop_point']) }}
