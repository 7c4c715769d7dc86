{{ config(materialized='ephemeral') }}
-- The doubts of a table's own, and those that it has from its fellows.
select
    table_id,
    cause,
    factor,
    from_age,
    to_age
from {{ ref('death_rate_doubts') }}
union all
select
    table_id,
    'the doubts about its parts' as cause,
    factor,
    from_age,
    to_age
from {{ ref('sum_doubts') }}
union all
-- The far limit is half as much again as the correction.
select
    table_id,
    concat('the correction of ', fellows) as cause,
    exp(1.5e0 * years / {{ e5_per_log_rate() }}) as factor,
    0 as from_age,
    999 as to_age
from {{ ref('missed_corrections') }}
