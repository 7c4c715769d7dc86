-- The comparisons wanted of each population. Gaps take as much room as life tables, so a huge build skips them.
{{ config(materialized='ephemeral') }}
select
    settings.*,
    build.population_count,
    build.population_count > settings.gap_population_limit as is_over_limit
from ({{ settings_for(ref('populations'), ['gap_comparisons'], ['gap_population_limit']) }}) as settings
cross join (select count(*) as population_count from {{ ref('populations') }}) as build
where settings.gap_comparisons != 'none'
