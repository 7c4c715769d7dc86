-- The first step of the sums. Each step has a row for each population so far (base_id) and each population of the input
-- that it is made of (part_base_id), which is itself unless is_sum.
-- Here the counts of an area go to its unit. An area that `boundaries` does not name is its own unit.
-- The input_table `life_table` stands for whatever gives one, so that finished tables can be combined too.
{% set keys = 'dataset, parent_area, area, residence, period, period_start, period_end, sex' %}
with

moved as (
    select
        given.input_table,
        given.dataset,
        coalesce(units.unit_parent_area, given.parent_area) as parent_area,
        coalesce(units.unit, given.area) as area,
        given.residence,
        given.period,
        given.period_start,
        given.period_end,
        given.sex,
        given.area as piece,
        given.area_code as piece_code,
        units.unit_code,
        given.base_id as part_base_id,
        given.is_census,
        given.is_summable,
        given.add_totals,
        given.pool_years
    from {{ ref('total_requests') }} as given
    left join {{ ref('area_units') }} as units
        on given.input_table = units.input_table and given.base_id = units.base_id and units.other_unit is null
),

pieces as (
    select
        *,
        {{ base_id() }} as base_id
    from moved
),

absent as (
    select
        pieces.input_table,
        pieces.base_id,
        lower(boundaries.area) as piece,
        min(boundaries.area) as area
    from pieces
    inner join {{ ref('given_boundaries') }} as boundaries
        on
            pieces.area = boundaries.unit
            and pieces.period_start = boundaries.period_start
            and pieces.period_end = boundaries.period_end
            and (boundaries.dataset is null or pieces.dataset = boundaries.dataset)
            and (boundaries.parent_area is null or pieces.parent_area = boundaries.parent_area)
    where pieces.is_summable
    group by pieces.input_table, pieces.base_id, lower(boundaries.area)
    having not bool_or(lower(pieces.piece) = lower(boundaries.area))
),

gaps as (
    select
        input_table,
        base_id,
        {{ ordered_text('area', ', ', 'area') }} as lacks
    from absent
    group by input_table, base_id
),

units as (
    select
        pieces.*,
        gaps.lacks,
        count(*) over unit as piece_count,
        max(pieces.base_id != pieces.part_base_id or gaps.lacks is not null) over unit as is_sum
    from pieces
    left join gaps on pieces.input_table = gaps.input_table and pieces.base_id = gaps.base_id
    window unit as (partition by pieces.input_table, pieces.base_id)
)

select
    input_table,
    {{ keys }},
    case when is_sum then coalesce(unit_code, case when piece_count = 1 then piece_code end) else piece_code end
        as area_code,
    cast(null as bigint) as area_count,
    base_id,
    part_base_id,
    is_census,
    add_totals,
    pool_years,
    is_summable,
    is_sum,
    lacks,
    true as is_made
from units
union all
select
    'life_table' as input_table,
    dataset,
    parent_area,
    area,
    residence,
    min(period) as period,
    period_start,
    period_end,
    sex,
    null as area_code,
    null as area_count,
    base_id,
    base_id as part_base_id,
    false as is_census,
    min(add_totals) as add_totals,
    max(pool_years) as pool_years,
    true as is_summable,
    false as is_sum,
    null as lacks,
    true as is_made
from units
where input_table in ('deaths', 'death_rates', 'life_tables', 'indicators', 'children')
group by dataset, parent_area, area, residence, period_start, period_end, sex, base_id
