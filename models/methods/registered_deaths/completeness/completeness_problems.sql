-- Estimates of completeness that could not be used as they stand.
with

estimates as (
    select * from {{ ref('ranked_completeness') }}
    where not is_overruled and completeness_method != 'none'
),

unusable as (
    select
        population_id,
        min(completeness) as lowest,
        max(completeness) as highest,
        max(estimates.completeness_method) as completeness_method
    from estimates
    group by population_id
    having not max(is_best)
),

chosen as (
    select * from {{ ref('chosen_completeness') }}
    where failure is not null
),

without_rates as (
    select * from {{ ref('input_indicators') }}
    where
        completeness is not null
        and population_id not in (select periods.population_id from {{ ref('death_periods') }} as periods)
)

{{ finding('warning', 'completeness_capped',
    'The completeness of the rates is estimated at {coalesce(completeness_of_rates, completeness):3} by {method}. It is
    taken as 1; above 1 points to people missed by the census, or to migration.', 'estimates',
    'is_best and coalesce(completeness_of_rates, completeness) > 1', method='death_rates', variant='adjusted') }}
union all
{{ finding('warning', 'completeness_rejected',
    'The estimate of completeness, {completeness:2} by {method}, is not applied, because {failure}. Give migration, use
    the same boundary in both censuses, or give completeness.', 'chosen', method='death_rates', variant='adjusted') }}
union all
{{ finding('warning', 'completeness_not_chosen',
    'No estimate of completeness is fit to use (completeness_method is {completeness_method}; the estimates run from
    {lowest:2} to {highest:2}, and must lie between 0.2 and 1.3). The rates are not adjusted. Check years, or give
    completeness.',
    'unusable', method='death_rates') }}
union all
{{ finding('warning', 'completeness_unused',
    'completeness is given, but there are no deaths or death rates with the same keys for it to adjust.',
    'without_rates', located=true) }}
