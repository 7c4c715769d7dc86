-- Why the methods could not run, and where the estimate that adjusts the rates is in doubt.
with

grids as (select * from {{ ref('death_distribution_grids') }}),

lines as (select * from {{ ref('growth_balance_lines') }}),

ranked as (select * from {{ ref('ranked_completeness') }}),

unfit as (
    select * from {{ ref('death_distribution__eligible') }}
    where method = 'ggb_seg' and obstacle is not null
),

range_unused as (
    select * from grids
    where
        coalesce(completeness_age_from, completeness_age_to) is not null
        and population_id in (
            select lines.population_id from lines
            group by lines.population_id
            having not max(lines.is_asked_for)
        )
),

chosen as (
    select estimates.*
    from {{ ref('death_distribution_estimates') }} as estimates
    inner join ranked
        on
            estimates.population_id = ranked.population_id
            and estimates.method = ranked.method
            and estimates.preference = ranked.preference
    where ranked.is_best and not ranked.is_overruled
)

{{ finding('warning', 'death_distribution_not_run',
    'ggb, seg and ggb_seg are not run. They need the deaths and both censuses in the same five-year groups up to 55 or
    more, with people in each; if the oldest are empty, lower completeness_open_age. With death rates in place of
    deaths, the censuses and completeness_open_age must go as far as the rates, or to 80.',
    'unfit', method='ggb_seg') }}
union all
{{ finding('warning', 'age_range_unused',
    'The range from completeness_age_from to completeness_age_to holds fewer than four of the age groups from
    {first_age + 5} to {open_age - 1}, so the standard ranges are used. Widen it.', 'range_unused', method='ggb_seg') }}
union all
{{ finding('warning', 'age_range_unused',
    'The range from completeness_age_from to completeness_age_to gives no completeness between 0.2 and 1.3, so ages
    {age_from} to {age_to + 4} are used. Compare the ranges in death_completeness.', 'chosen',
    'not is_asked_for and population_id in (select population_id from lines where is_asked_for)', of_table=true) }}
union all
{{ finding('warning', 'no_growth_balance',
    'From age {age_from} to {age_to} the growth balance points do not rise with the death rate, so ggb and ggb_seg give
    no estimate there. Look in completeness_points for migration or misreported ages.',
    'lines', 'slope is null', age='age_from', method='ggb_seg', once=true) }}
union all
{{ finding('warning', 'completeness_unsteady',
    'Completeness is estimated at {completeness:3}, from ages {age_from} to {age_to + 4}, but the age ranges differ by
    {completeness_spread:2}. Look in completeness_points for migration or misreported ages; give migration, or set
    completeness_age_from and completeness_age_to.', 'chosen', 'is_unsteady', of_table=true) }}
union all
{{ finding('warning', 'deaths_off_centre',
    'The deaths are from one end of the interval between the censuses, so a change in mortality during it is read as
    completeness ({completeness:3}). Give the deaths of the whole interval.',
    'chosen', 'is_off_centre', of_table=true) }}
union all
{{ finding('warning', 'census_coverage_changed',
    'The first census seems to have covered {census_coverage_ratio:3} times as much as the second, and the estimate of
    completeness allows for that. A change so large is often migration or a new boundary: if so, give migration.',
    'chosen', 'abs(ln(census_coverage_ratio)) > 0.05', of_table=true) }}
