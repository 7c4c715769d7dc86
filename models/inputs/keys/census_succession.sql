-- Consecutive censuses of one area, residence and sex, with the keys of the period between them.
with

censuses as (
    select distinct
        base_id,
        dataset,
        parent_area,
        area,
        residence,
        sex,
        period_start as census_year
    from {{ ref('input_keys') }}
    where is_census and period_start = period_end
),

successions as (
    select
        dataset,
        parent_area,
        area,
        residence,
        sex,
        base_id as first_base_id,
        lead(base_id) over by_year as second_base_id,
        census_year as period_start,
        lead(census_year) over by_year as period_end
    from censuses
    window by_year as (partition by dataset, parent_area, area, residence, sex order by census_year)
),

labelled as (
    select
        *,
        floor(period_start / 100) = floor(period_end / 100) as is_one_century,
        concat(period_start, '-', right(cast(period_end as string), case when is_one_century then 2 else 4 end))
            as period
    from successions
    where second_base_id is not null
)

select
    *,
    {{ base_id() }} as base_id
from labelled
