-- A table whose anchor is of another time has the level of that time.
select
    tables.table_id,
    cast(null as string) as evidence,
    (levels.anchor_start + levels.anchor_end + 1) / 2e0 as reference_year,
    cast(null as string) as limits_cover
from {{ ref('census_anchored_levels') }} as levels
inner join {{ ref('estimated_tables') }} as tables
    on levels.population_id = tables.population_id and tables.method = 'census_anchored'
where levels.years_away > 0
