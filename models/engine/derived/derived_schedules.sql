{{ config(materialized='view') }}
-- The schedules made from observed or estimated tables.
select {{ schedule_columns() }} from {{ ref('expansion__schedules') }}
union all
select {{ schedule_columns() }} from {{ ref('combined__schedules') }}
union all
select {{ schedule_columns() }} from {{ ref('benchmarked__schedules') }}
