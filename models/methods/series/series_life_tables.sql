-- The tables of each series at ages 0, 1, 5, 10 and so on. qx is null where a table lacks the end of the group.
select
    tables.series_id,
    tables.population_id,
    ages.age,
    ages.lx,
    ages.ex,
    case
        when lead(ages.age) over by_age = ages.age + {{ abridged_width('ages.age') }}
            then 1 - lead(ages.lx) over by_age / ages.lx
    end as qx
from {{ ref('series_tables') }} as tables
inner join {{ ref('observed_table_ages') }} as ages on tables.table_id = ages.table_id
where ages.age = 1 or ages.age % 5 = 0
window by_age as (partition by tables.population_id order by ages.age)
