-- The method needs what census_projection does, for the population and for a whole around it that has a life table.
with

anchors as (
    select
        population_id,
        count(table_id) as table_count,
        bool_or(has_censuses_above) as has_censuses_above
    from {{ ref('census_anchors') }}
    group by population_id
)

select
    projection.population_id,
    'census_anchored' as method,
    cast(null as string) as variant,
    case
        when projection.obstacle is not null then projection.obstacle
        when anchors.table_count > 0 then null
        when anchors.table_count = 0 and (anchors.has_censuses_above or areas.area_above is null) then 'no_parent_table'
        when areas.area_above is null and populations.residence = 'total' then 'no_parent_area'
        else 'no_parent_censuses'
    end as obstacle
from {{ ref('census_projection__eligible') }} as projection
inner join {{ ref('populations') }} as populations on projection.population_id = populations.population_id
inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
left join anchors on projection.population_id = anchors.population_id
