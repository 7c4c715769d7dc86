-- The limits of the table that was benchmarked, moved as far as each life expectancy was, and widened on each side by
-- those of the parent's table if that is in doubt.
with

margins as (
    select
        benchmarked.table_id,
        benchmarked.age,
        benchmarked.ex,
        benchmarked.ex * (1 - limits.ex_lower / sources.ex) as below,
        benchmarked.ex * (limits.ex_upper / sources.ex - 1) as above,
        coalesce(sources.parent_years_above / sources.parent_lx - parents.ex_lower, 0e0) as parent_below,
        coalesce(parents.ex_upper - sources.parent_years_above / sources.parent_lx, 0e0) as parent_above
    from {{ ref('benchmark_ages') }} as sources
    inner join {{ ref('method_limits') }} as limits
        on sources.source_table_id = limits.table_id and sources.age = limits.age
    inner join {{ ref('derived_table_ages') }} as benchmarked
        on
            {{ id_of(['sources.population_id', 'sources.method', "'benchmarked'"]) }} = benchmarked.table_id
            and sources.age = benchmarked.age
    left join {{ ref('widened_limits') }} as parents
        on sources.parent_table_id = parents.table_id and sources.age = parents.age
)

select
    table_id,
    age,
    greatest(ex - sqrt(power(below, 2) + power(parent_below, 2)), 0e0) as ex_lower,
    ex + sqrt(power(above, 2) + power(parent_above, 2)) as ex_upper
from margins
