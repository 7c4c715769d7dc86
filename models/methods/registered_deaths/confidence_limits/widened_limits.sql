-- The limits of the tables that are in more doubt than chance. On each side the margins add as variances do.
with

margins as (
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
)

select
    margins.table_id,
    margins.age,
    greatest(margins.ex - sqrt(margins.squares_below + coalesce(power(chance.ex_upper - margins.ex, 2), 0)), 0e0)
        as ex_lower,
    margins.ex + sqrt(margins.squares_above + coalesce(power(chance.ex_upper - margins.ex, 2), 0)) as ex_upper
from margins
left join {{ ref('death_count_limits') }} as chance on margins.table_id = chance.table_id and margins.age = chance.age
