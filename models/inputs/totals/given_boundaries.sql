-- The rows of the boundaries table, with standard keys. A key that is null holds for all.
with

written as ({{ raw_input('boundaries') }}),

cleaned as ({{ with_clean_keys('written') }})

select
    clean_dataset as dataset,
    clean_parent_area as parent_area,
    clean_area as area,
    clean_period as period,
    period_start,
    period_end,
    -- A unit named after its area takes the area's standard spelling.
    case when unit = trim(cleaned.area) then clean_area else unit end as unit,
    unit_code,
    file,
    row_number
from cleaned
