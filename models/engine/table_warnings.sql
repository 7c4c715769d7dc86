-- The warnings that concern each table. One that names no method concerns all of its population's tables, and one that
-- names no variant all of its method's. Warnings pass on to the tables made from a table, and to those made from them.
with

warnings as (
    select
        population_id,
        code,
        method,
        variant,
        count(*) as findings,
        false as sets_aside
    from (
        select * from {{ ref('input_problems') }}
        union all
        select * from {{ ref('method_problems') }}
        union all
        select * from {{ ref('table_problems') }}
    ) as problems
    group by population_id, code, method, variant
    union all
    -- No finding, but the reader of a table must know that another from the same deaths is better.
    select
        population_id,
        set_aside_as as code,
        method,
        variant,
        0 as findings,
        true as sets_aside
    from {{ ref('death_rate_choices') }}
    where set_aside_as is not null
),

classed as (
    select
        warnings.*,
        codes.bars_quoting,
        codes.faults_deaths
    from warnings
    left join {{ ref('problem_codes') }} as codes on warnings.code = codes.code
),

own as (
    select
        tables.table_id,
        classed.*
    from classed
    inner join {{ ref('offered_tables') }} as tables on classed.population_id = tables.population_id
    where tables.fault is null and {{ warning_concerns('classed', 'tables') }}
),

origins as (select * from {{ ref('table_origins') }}),

lineage as (
    select * from origins
    union all
    select
        origins.table_id,
        earlier.origin_table_id
    from origins
    inner join origins as earlier on origins.origin_table_id = earlier.table_id
),

inherited as (
    select distinct
        lineage.table_id,
        own.population_id,
        own.code,
        own.method,
        own.variant,
        own.findings,
        own.sets_aside,
        own.bars_quoting,
        own.faults_deaths
    from lineage
    inner join {{ ref('offered_tables') }} as tables on lineage.table_id = tables.table_id
    inner join own on lineage.origin_table_id = own.table_id
    where case
        when own.population_id = tables.population_id then not {{ warning_concerns('own', 'tables') }}
        else own.bars_quoting or own.faults_deaths
    end
)

select * from own
union all
select * from inherited
