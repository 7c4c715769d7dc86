-- 95% limits of the smoothed tables: what the area's deaths leave unknown of its departure from the standard, and the
-- chance in the standard itself.
select
    ages.table_id,
    ages.age,
    greatest(ages.ex - 1.959963984540054e0 * rates.ex_error, 0e0) as ex_lower,
    ages.ex + 1.959963984540054e0 * rates.ex_error as ex_upper
from {{ ref('small_area_rates') }} as rates
inner join {{ ref('estimated_tables') }} as tables
    on rates.population_id = tables.population_id and tables.method = 'small_area'
inner join {{ ref('estimated_table_ages') }} as ages on tables.table_id = ages.table_id and rates.age = ages.age
