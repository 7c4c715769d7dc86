{{ config(materialized='ephemeral') }}
-- The squares of how far a table's doubts reach below and above each life expectancy.
select
    ages.table_id,
    ages.age,
    ages.ex,
    sum(power(least(doubted.ex - ages.ex, 0), 2)) as squares_below,
    sum(power(greatest(doubted.ex - ages.ex, 0), 2)) as squares_above
from {{ ref('doubted_expectancies') }} as doubted
inner join {{ ref('observed_table_ages') }} as ages on doubted.table_id = ages.table_id and doubted.age = ages.age
where doubted.cause != 'years'
group by ages.table_id, ages.age, ages.ex
