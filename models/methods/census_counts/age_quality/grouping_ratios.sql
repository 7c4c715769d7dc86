-- Counts only: percentages of each sex say nothing of the sex ratio.
with

counts as (
    select * from {{ ref('reported_ages') }}
    where is_count
),

ratios as ({{ age_group_ratios('counts') }})

select * from ratios
