-- Why census_projection gave no table, or one to be careful with.
{% set method = 'census_projection' %}
with

hindered as ({{ hindered_pairs(ref('census_projection__eligible')) }}),

periods as ({{ eligible_periods(ref('census_projection__eligible')) }}),

levels as (
    select * from {{ ref('census_model_levels') }}
    where method = 'census_projection'
),

projections as (
    select
        estimates.population_id,
        levels.is_bound,
        count(*) as estimate_count,
        count(case when estimates.is_held then 1 end) as held_count,
        max(estimates.median_e0) as median_e0,
        min(estimates.e0) as lowest_e0,
        max(estimates.e0) as highest_e0
    from {{ ref('projection_expectancies') }} as estimates
    inner join levels on estimates.population_id = levels.population_id
    where not levels.is_given
    group by estimates.population_id, levels.is_bound
)

{{ finding('warning', 'censuses_not_ten_years_apart',
    'The censuses are {years_apart:2} years apart. census_projection follows cohorts for ten years, give or take three
    months, so it gives no table. Use preston_bennett, which takes any interval.',
    'hindered', "obstacle = 'censuses_not_ten_years_apart'", method=method) }}
union all
{{ finding('warning', 'empty_age_group',
    'The first census has nobody in its five-year groups, so census_projection gives no table. Check the counts.',
    'periods', 'population_id not in (select levels.population_id from levels)', method=method) }}
union all
{{ finding('warning', 'estimates_held_to_model_range',
    '{held_count} of the {estimate_count} estimates of census_projection lie beyond the model life tables, and are held
    to their range before the median is taken. Check for migration and for a change of boundary or coverage.',
    'projections', 'held_count > 0 and ' ~ is_worth_detail(), method=method) }}
union all
{{ finding('warning', 'table_at_model_limit',
    "Do not quote this table: its e0 of {median_e0:1} is the end of the model life tables, not an estimate. The later
    census has {case when median_e0 < 50 then 'fewer' else 'more' end} people than any of them projects. Give migration,
    and use the same boundary in both years.", 'projections', 'is_bound', method=method) }}
union all
{{ finding('warning', 'estimates_disagree',
    'The {estimate_count} estimates of e0 run from {lowest_e0:1} to {highest_e0:1} years around their median of
    {median_e0:1}. census_projection_estimates lists them.',
    'projections', 'highest_e0 - lowest_e0 > 5 and ' ~ is_worth_detail(), method=method) }}
union all
{{ finding('warning', 'fewer_estimates',
    'census_projection has {estimate_count} estimates, not nine: the first census lacks the groups 0-4 and 5-9, or has
    nobody at the older ages. Give it in full if you can.',
    'projections', 'estimate_count < 9', method=method) }}
