-- The best observed table of each population that may be quoted. No other serves as an anchor, a standard, a parent's
-- table or a member of a series.
with

cautioned as ({{ cautioned_tables(ref('observed_tables'), ref('observed_problems')) }}),

barred as (
    select table_id from cautioned
    where is_barred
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
