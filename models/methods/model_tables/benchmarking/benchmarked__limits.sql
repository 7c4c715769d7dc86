-- The limits of the table that was benchmarked, moved as far as each life expectancy was.
select
    benchmarked.table_id,
    benchmarked.age,
    limits.ex_lower * benchmarked.ex / sources.ex as ex_lower,
    limits.ex_upper * benchmarked.ex / sources.ex as ex_upper
from {{ ref('benchmark_ages') }} as sources
inner join {{ ref('method_limits') }} as limits
    on sources.source_table_id = limits.table_id and sources.age = limits.age
inner join {{ ref('derived_table_ages') }} as benchmarked
    on
        {{ id_of(['sources.population_id', 'sources.method', "'benchmarked'"]) }} = benchmarked.table_id
        and sources.age = benchmarked.age
