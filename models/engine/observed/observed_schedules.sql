{{ config(materialized='view') }}
-- The schedules from deaths, or supplied.
select {{ schedule_columns() }} from {{ ref('death_rates__schedules') }}
union all
select {{ schedule_columns() }} from {{ ref('supplied__schedules') }}
union all
select {{ schedule_columns() }} from {{ ref('spliced_schedules') }}
