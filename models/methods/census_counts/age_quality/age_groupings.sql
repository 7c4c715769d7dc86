-- The first 15 five-year groups of each of the five groupings (0-4, 1-5 ... 4-8) that the reported ages allow
-- (Shukla 1984, chapter II). Those of unstated age enter no ratio.
with

whole_groups as (
    select
        counted.population_id,
        starts.grouping_start,
        cast(min(counted.age) as int) as group_age,
        cast(sum(counted.stated_population) as double) as population
    from {{ ref('input_population') }} as counted
    cross join {{ whole_numbers('grouping_start', 0, 4) }} as starts
    where age - grouping_start between 0 and 74 and (age - grouping_start) % 5 + age_width <= 5
    group by population_id, grouping_start, age - (age - grouping_start) % 5
    having sum(age_width) = 5
),

sized as (
    select
        *,
        count(*) over (partition by population_id, grouping_start) as group_count
    from whole_groups
)

-- A few single years at the start of a table do not make a grouping.
select
    population_id,
    grouping_start,
    group_age as age,
    population,
    group_count
from sized
qualify group_count >= greatest(3, max(group_count) over (partition by population_id) - 1)
