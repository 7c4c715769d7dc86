-- Limits for the tables built from counts of deaths. An adjusted table rests on the same counts as the recorded one.
with

counts as (
    select * from {{ ref('recorded_rates') }}
    where deaths is not null
),

counted_tables as (
    select * from {{ ref('observed_tables') }}
    where method = 'death_rates' and population_id in (select counts.population_id from counts)
),

age_groups as (
    select
        life_tables.*,
        -- A spliced table's children do not come from the counts.
        case when counted_tables.variant = 'spliced' and life_tables.age < 5 then 0 else counts.deaths end as deaths
    from {{ ref('observed_table_ages') }} as life_tables
    inner join counted_tables on life_tables.table_id = counted_tables.table_id
    left join counts on counted_tables.population_id = counts.population_id and life_tables.age = counts.age
)

{{ chiang_limits('age_groups') }}
