{{ config(materialized='view') }}
-- The expanded tables, a row for each year of age.
-- The linter takes the fields of a struct for tables.
-- noqa: disable=RF01
select
    tables.population_id,
    tables.method,
    tables.variant,
    ages.age,
    case when ages.age < tables.final_age then 1 end as age_width,
    {{ list_item('tables.expansion.qx', 'ages.age + 1') }} as qx,
    {{ list_item('tables.expansion.ax', 'ages.age + 1') }} as ax
from {{ ref('expanded_tables') }} as tables
inner join {{ whole_numbers('age', 0, 150) }} as ages on ages.age between tables.first_age and tables.final_age
where tables.expansion.status in ('joined', 'stepped')
