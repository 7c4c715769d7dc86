-- 95% limits of the smoothed tables: what the area's deaths leave unknown of its departure from the standard, the
-- chance in the standard itself, and the doubts about the deaths.
with

doubts as (
    select
        choices.population_id,
        margins.age,
        margins.squares_below,
        margins.squares_above
    from {{ ref('doubt_margins') }} as margins
    inner join {{ ref('death_rate_choices') }} as choices on margins.table_id = choices.table_id
    where choices.set_aside_as is null
)

select
    ages.table_id,
    ages.age,
    greatest(ages.ex - sqrt(power(1.959963984540054e0 * rates.ex_error, 2) + coalesce(doubts.squares_below, 0)), 0e0)
        as ex_lower,
    ages.ex + sqrt(power(1.959963984540054e0 * rates.ex_error, 2) + coalesce(doubts.squares_above, 0)) as ex_upper
from {{ ref('small_area_rates') }} as rates
inner join {{ ref('estimated_tables') }} as tables
    on rates.population_id = tables.population_id and tables.method = 'small_area'
inner join {{ ref('estimated_table_ages') }} as ages on tables.table_id = ages.table_id and rates.age = ages.age
left join doubts on rates.population_id = doubts.population_id and rates.age = doubts.age
