-- Which area lies above which: the parent_area given, else the one in the seed known_areas.
-- A parent is only a name. It means the known area of that name, else the dataset's only area of that name, else an
-- area with nothing above it. Ids leave out the dataset, and are the same whether or not a known parent is written.
with

known as (select * from {{ ref('known_areas') }}),

written as (
    select distinct
        dataset,
        parent_area,
        area
    from {{ ref('populations') }}
),

areas as (
    select
        written.*,
        known.area is not null
        and coalesce(written.parent_area = coalesce(known.area_above, known.area), true) as is_known,
        case when is_known then known.area_above else written.parent_area end as area_above
    from written
    left join known on written.area = known.area
),

parents as (
    select
        dataset,
        area,
        case when count(*) = 1 then max(parent_area) end as area_above
    from written
    where
        area is distinct from parent_area
        and area in (select children.parent_area from written as children)
        and area not in (select known.area from known)
    group by dataset, area
    union all
    select
        datasets.dataset,
        known.area,
        known.area_above
    from (select distinct dataset from written) as datasets
    cross join known
),

lineages as (
    select
        areas.*,
        parents.area_above as area_two_above,
        grandparents.area_above as area_three_above,
        coalesce(grandparents.area_above, parents.area_above, areas.area_above, areas.area) as top_area
    from areas
    left join parents on areas.dataset = parents.dataset and areas.area_above = parents.area
    left join parents as grandparents
        on areas.dataset = grandparents.dataset and parents.area_above = grandparents.area
)

select
    dataset,
    parent_area,
    area,
    {{ area_id('area_above', 'area') }} as area_id,
    area_above,
    case when area_above is not null then {{ area_id('area_two_above', 'area_above') }} end as above_id,
    area_two_above,
    case when area_two_above is not null then {{ area_id('area_three_above', 'area_two_above') }} end as two_above_id,
    top_area,
    is_known,
    case
        when area_above is null then 0
        when area_two_above is null then 1
        when area_three_above is null then 2
        else 3
    end as depth,
    case
        when top_area not in (select known.area from known) then concat('level ', depth + 1)
        when depth = 0 then 'country'
        when depth = 1 then 'state'
        when depth = 2 then 'district'
        else 'subdistrict'
    end as level
from lineages
