-- Every area of the input. Codes change between censuses, so an area has that of its latest period.
-- A district that the census spells otherwise takes the code of that name.
with

codes as (
    select
        parent_area,
        area,
        area_code
    from {{ ref('input_keys') }}
    where area_code is not null
    qualify row_number() over (partition by parent_area, area order by period_end desc nulls last, area_code asc) = 1
),

places as (
    select * from {{ ref('area_hierarchy') }}
    where area is not null
    qualify row_number() over (partition by parent_area, area order by depth desc, dataset asc) = 1
)

select
    places.parent_area,
    places.area,
    places.level,
    coalesce(codes.area_code, census_codes.area_code) as area_code,
    places.area_above,
    spellings.area as census_name
from places
left join codes on places.parent_area is not distinct from codes.parent_area and places.area = codes.area
left join {{ ref('district_names') }} as spellings
    on places.area_above = spellings.area_above and {{ name_alias('places.area') }} = spellings.alias
left join codes as census_codes on places.parent_area = census_codes.parent_area and spellings.area = census_codes.area
order by places.parent_area nulls first, places.area
