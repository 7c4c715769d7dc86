-- The units that `boundaries` gives each table of counts. There should be one.
with

matches as (
    select
        counts.input_table,
        counts.base_id,
        counts.area,
        counts.period,
        coalesce(boundaries.parent_area, counts.parent_area) as unit_parent_area,
        boundaries.unit,
        boundaries.unit_code,
        boundaries.file,
        boundaries.row_number
    from {{ ref('given_boundaries') }} as boundaries
    inner join {{ ref('total_requests') }} as counts
        on
            lower(boundaries.area) = lower(counts.area)
            and (boundaries.dataset is null or boundaries.dataset = counts.dataset)
            and (boundaries.parent_area is null or lower(boundaries.parent_area) = lower(counts.parent_area))
            and (
                boundaries.period is null
                or (boundaries.period_start = counts.period_start and boundaries.period_end = counts.period_end)
            )
    where counts.is_summable and boundaries.unit is not null
)

select
    input_table,
    base_id,
    min(area) as area,
    min(period) as period,
    min(unit_parent_area) as unit_parent_area,
    min(matches.unit) as unit,
    nullif(max(matches.unit), min(matches.unit)) as other_unit,
    max(unit_code) as unit_code,
    max(file) as file,
    max(row_number) as row_number
from matches
group by input_table, base_id
