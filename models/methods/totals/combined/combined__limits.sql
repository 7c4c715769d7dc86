-- A total's limits lie as far from its life expectancy as its parts' do on average, where every part has limits.
-- That is right for errors that the parts share, as those of a model are, and too wide for chance alone.
with

margins as (
    select
        parts.table_id,
        parts.age,
        sum(parts.weight * (parts.ex - limits.ex_lower)) / sum(parts.weight) as below,
        sum(parts.weight * (limits.ex_upper - parts.ex)) / sum(parts.weight) as above
    from {{ ref('combined_weights') }} as parts
    inner join {{ ref('method_limits') }} as limits on parts.part_table_id = limits.table_id and parts.age = limits.age
    group by parts.table_id, parts.age
    having count(limits.ex_lower) = max(parts.part_count)
)

select
    ages.table_id,
    ages.age,
    greatest(ages.ex - margins.below, 0e0) as ex_lower,
    ages.ex + margins.above as ex_upper
from margins
inner join {{ ref('derived_table_ages') }} as ages on margins.table_id = ages.table_id and margins.age = ages.age
