-- The limits of the tables that are in more doubt than chance. On each side the margins add as variances do.
select
    margins.table_id,
    margins.age,
    greatest(margins.ex - sqrt(margins.squares_below + coalesce(power(chance.ex_upper - margins.ex, 2), 0)), 0e0)
        as ex_lower,
    margins.ex + sqrt(margins.squares_above + coalesce(power(chance.ex_upper - margins.ex, 2), 0)) as ex_upper
from {{ ref('doubt_margins') }} as margins
left join {{ ref('death_count_limits') }} as chance on margins.table_id = chance.table_id and margins.age = chance.age
