-- What a reader must know of a smoothed table, and why a population that needed one has none.
-- noqa: disable=RF01
with

direct_problems as (
    select * from {{ ref('observed_problems') }}
    where severity = 'error' or code in ('small_population', 'wide_limits', 'low_open_age')
),

in_need as (
    select population_id from direct_problems
    where code != 'low_open_age'
),

settings as ({{ settings_for(ref('small_area_fits'), numbers=['widest_interval_years']) }}),

fits as (
    select
        fits.population_id,
        fits.total_deaths,
        fits.fit.expected_deaths,
        fits.fit.is_far,
        2 * 1.959963984540054e0 * {{ list_item('fits.fit.ex_error', 1) }} as interval_years,
        settings.widest_interval_years,
        case fits.standard
            when 'parent' then 'the table of the area above'
            when 'siblings' then 'the pooled rates of the areas under its parent'
            when 'all_areas' then 'the pooled rates of all areas'
            else 'the shipped table of its state or country'
        end as standard,
        fits.population_id in (select in_need.population_id from in_need) as is_needed
    from {{ ref('small_area_fits') }} as fits
    inner join settings on fits.population_id = settings.population_id
),

-- method_problems leaves these errors out, since they would take the smoothed table away too.
excused as (
    select direct_problems.* from direct_problems
    inner join fits on direct_problems.population_id = fits.population_id
    where direct_problems.severity = 'error' and not fits.is_far
),

unserved as (
    select * from {{ ref('small_area__eligible') }}
    where population_id in (select in_need.population_id from in_need)
),

low_open_groups as (
    select * from direct_problems
    where code = 'low_open_age' and population_id in (select fits.population_id from fits)
)

{{ finding('warning', 'far_from_standard',
    'There are {total_deaths:0} deaths, where {standard} would give {expected_deaths:0}. Smoothing repairs chance, and
    this is more. Check that the deaths are complete, and the years that they cover.',
    'fits', 'is_far', method='small_area') }}
union all
{{ finding('warning', 'drawn_to_standard',
    'With {total_deaths:0} deaths, the area is too small for a table of its own. This one is {standard}, bent to those
    deaths, so a real extreme is understated.', 'fits', 'is_needed and not is_far', method='small_area') }}
union all
{{ finding('warning', 'wide_limits',
    'Even smoothed, the 95% limits of life expectancy are {interval_years:1} years apart, more than
    {widest_interval_years}. Pool more years or areas.',
    'fits', 'interval_years > widest_interval_years', method='small_area') }}
union all
{{ finding('warning', 'low_open_age', '{message}', 'low_open_groups', age='age', method='small_area') }}
union all
{{ finding('warning', 'no_direct_table', '{message} There is a smoothed table in place of the direct one.', 'excused',
    age='age', method='death_rates', located=true) }}
union all
{{ finding('warning', 'no_standard',
    'There is no standard to smooth these few deaths towards. Give the deaths of other areas, or parent_area and a
    table or deaths for that area, of the same period and sex.', 'unserved', "obstacle = 'no_standard'",
    method='small_area') }}
union all
{{ finding('warning', 'needs_all_ages', 'Smoothing needs deaths from birth to an open group at 50 or over.',
    'unserved', "obstacle = 'needs_all_ages'", method='small_area') }}
