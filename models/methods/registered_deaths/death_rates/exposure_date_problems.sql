-- Deaths set against the people of one 1 January, for want of the next year's.
with

lone_counts as (
    select
        sources.population_id,
        min(distributions.census_date) as counted_at
    from {{ ref('exposure_sources') }} as sources
    inner join {{ ref('age_distributions') }} as distributions on sources.distribution_id = distributions.population_id
    group by sources.population_id
    having count(*) = 1 and counted_at = floor(counted_at)
)

{{ finding('warning', 'population_not_mid_year',
    'The only population is that of 1 January {counted_at}, and it stands for the whole period. Add that of the
    other end of the period, or give the population at mid-period.', 'lone_counts',
    'population_id in (select population_id from ' ~ ref('death_totals') ~ ' where stated_population is null)',
    method='death_rates') }}
