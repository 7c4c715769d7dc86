{{ config(materialized='view') }}
-- Deaths and person-years by age, for all causes together and for each.
select
    *,
    'all' as cause
from {{ ref('all_cause_groups') }}
union all
select * from {{ ref('cause_groups') }}
