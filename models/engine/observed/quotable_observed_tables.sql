-- The best observed table of each population that may be quoted. No other serves as an anchor, a standard, a parent's
-- table or a member of a series.
with

bars as (
    select
        problems.*,
        codes.faults_deaths
    from {{ ref('observed_problems') }} as problems
    left join {{ ref('problem_codes') }} as codes on problems.code = codes.code
    where problems.severity = 'error' or codes.bars_quoting
),

barred as (
    select tables.table_id
    from {{ ref('observed_tables') }} as tables
    inner join bars on tables.population_id = bars.population_id
    where bars.severity = 'error' or {{ warning_concerns('bars', 'tables') }}
    union all
    select table_id from {{ ref('observed_levels') }}
    where {{ is_implausible_e0('e0') }}
    union all
    select table_id from {{ ref('death_rate_choices') }}
    where set_aside_as is not null
)

select
    tables.table_id,
    tables.population_id,
    tables.method,
    tables.variant,
    tables.first_age,
    tables.open_age
from {{ ref('observed_tables') }} as tables
anti join barred on tables.table_id = barred.table_id
inner join {{ ref('methods') }} as methods
    on tables.method = methods.method and coalesce(methods.variant, tables.variant) = tables.variant
where tables.fault is null
qualify row_number() over (partition by tables.population_id order by methods.evidence_rank) = 1
