{{ config(materialized='view') }}
-- The schedules from deaths, or supplied.
select {{ schedule_columns() }} from {{ ref('death_rate_schedules') }}
union all
select {{ schedule_columns() }} from {{ ref('supplied_schedules') }}
