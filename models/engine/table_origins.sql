{{ config(materialized='view') }}
-- Which table was made from which. A table inherits every warning of an origin in its own population, and from another
-- population those that bar quoting or fault the deaths.
select
    {{ id_of(['population_id', 'method', 'variant']) }} as table_id,
    {{ id_of(['population_id', 'method', 'source_variant']) }} as origin_table_id
from {{ ref('expanded_tables') }}
union all
select
    table_id,
    part_table_id as origin_table_id
from {{ ref('combined_parts') }}
where is_whole
union all
select
    {{ id_of(['population_id', 'method', "'benchmarked'"]) }} as table_id,
    source_table_id as origin_table_id
from {{ ref('benchmark_choices') }}
where obstacle is null
