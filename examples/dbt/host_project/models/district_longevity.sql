-- A row for each district, year and sex.
with residents as (
    select area, period::varchar as period, sex, sum(population) as residents
    from {{ ref('populations') }}
    group by all
)

select area, period, sex, residents, e0, e0_lower, e0_upper, do_not_quote
from {{ ref('lifetab', 'life_expectancy') }}
inner join residents using (area, period, sex)
where recommended
