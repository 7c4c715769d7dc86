-- One warning for all the populations that the size limit leaves out of life_expectancy_gaps.
with

skipped as (
    select
        cast(null as bigint) as population_id,
        count(*) as skipped_count,
        max(population_count) as population_count,
        max(gap_population_limit) as population_limit
    from {{ ref('gap_requests') }}
    where is_over_limit
)

{{ finding('warning', 'gaps_skipped',
    'life_expectancy_gaps leaves out {skipped_count} of the {population_count} populations, because the build is larger
    than gap_population_limit ({population_limit}). Raise that setting, for all areas or for some, or set
    gap_comparisons to none.', 'skipped', 'skipped_count > 0', method='life_expectancy_gaps') }}
