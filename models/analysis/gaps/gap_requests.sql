-- The comparisons wanted of each population. Gaps take as much room as life tables, so a huge build skips them.
{{ config(materialized='ephemeral') }}
with

settings as ({{ settings_for(ref('populations'), ['gap_comparisons'], ['gap_population_limit']) }}),

build as (select count(*) as population_count from {{ ref('populations') }})

select
    settings.*,
    build.population_count,
    build.population_count > settings.gap_population_limit as is_over_limit
from settings
cross join build
where settings.gap_comparisons != 'none'
