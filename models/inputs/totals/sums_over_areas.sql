-- Adds each parent from the areas directly under it. It needs all those that have any input in that period and, for
-- deaths, all that have deaths in any period. A census needs no others, since new districts appear between censuses.
with

known as (select * from {{ ref('known_areas') }}),

earlier as (
    select
        sums.*,
        known.area is not null
        and coalesce(sums.parent_area = coalesce(known.area_above, known.area), true) as is_known,
        case when is_known then known.area_above else sums.parent_area end as area_above
    from {{ ref('sums_over_residence') }} as sums
    left join known on sums.area = known.area
),

-- A parent that is in the input keeps its own keys. A district may bear the name of a state, and is not that state.
parents as (
    select
        dataset,
        area as area_above,
        case when count(distinct coalesce(parent_area, '')) = 1 then max(parent_area) end as parents_parent
    from earlier
    where is_known or (area is distinct from parent_area and area not in (select known.area from known))
    group by dataset, area
),

children as (
    select
        earlier.*,
        earlier.area as child,
        parents.parents_parent
    from earlier
    left join parents on earlier.dataset = parents.dataset and earlier.area_above = parents.area_above
    where earlier.area_above is not null
),

pieces as (
    {{ as_pieces('children', 'child', {
        'parent_area': 'parents_parent',
        'area': 'area_above',
        'area_code': 'cast(null as string)',
        'area_count': 'cast(null as bigint)'
    }, "add_totals in ('areas', 'all')") }}
),

totals as (
    select
        input_table,
        base_id,
        dataset,
        area,
        period_start,
        period_end,
        count(distinct piece) as area_count
    from pieces
    group by input_table, base_id, dataset, area, period_start, period_end
),

children_by_period as (
    select distinct
        dataset,
        area_above,
        child,
        period_start,
        period_end
    from children
),

children_by_table as (
    select distinct
        dataset,
        area_above,
        child,
        input_table
    from children
),

wanted as (
    select
        totals.input_table,
        totals.base_id,
        members.child as piece
    from totals
    inner join children_by_period as members
        on
            totals.dataset = members.dataset
            and totals.area = members.area_above
            and totals.period_start = members.period_start
            and totals.period_end = members.period_end
    union all
    select
        totals.input_table,
        totals.base_id,
        members.child as piece
    from totals
    inner join children_by_table as members
        on
            totals.dataset = members.dataset
            and totals.area = members.area_above
            and totals.input_table = members.input_table
    where totals.input_table = 'deaths'
),

counted_pieces as (
    select
        pieces.input_table,
        pieces.dataset,
        pieces.parent_area,
        pieces.area,
        pieces.residence,
        pieces.period,
        pieces.period_start,
        pieces.period_end,
        pieces.sex,
        pieces.area_code,
        pieces.base_id,
        pieces.part_base_id,
        pieces.is_census,
        pieces.add_totals,
        pieces.pool_years,
        pieces.lacks,
        pieces.piece,
        totals.area_count
    from pieces
    inner join totals on pieces.input_table = totals.input_table and pieces.base_id = totals.base_id
)

{{ with_totals(ref('sums_over_residence'), 'counted_pieces', 'wanted', even_if_lacking=true) }}
