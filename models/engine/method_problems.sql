-- What the methods found in their own steps. An error takes away all of its population's tables.
select * from {{ ref('observed_problems') }}
where
    severity != 'error' or population_id not in (
        select smoothed.population_id from {{ ref('small_area__problems') }} as smoothed
        where smoothed.code = 'no_direct_table'
    )
union all
select * from {{ ref('estimated_problems') }}
union all
select * from {{ ref('expansion__problems') }}
union all
select * from {{ ref('total_problems') }}
union all
select * from {{ ref('combined__problems') }}
union all
select * from {{ ref('benchmarked__problems') }}
union all
select * from {{ ref('blend_problems') }}
