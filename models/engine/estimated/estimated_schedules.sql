{{ config(materialized='view') }}
-- The schedules from censuses and models. They may start from observed tables.
select {{ schedule_columns() }} from {{ ref('census_model_schedules') }}
union all
select {{ schedule_columns() }} from {{ ref('census_survival__schedules') }}
union all
select {{ schedule_columns() }} from {{ ref('census_anchored__schedules') }}
union all
select {{ schedule_columns() }} from {{ ref('census_single_year__schedules') }}
union all
select {{ schedule_columns() }} from {{ ref('model_life_tables__schedules') }}
union all
select {{ schedule_columns() }} from {{ ref('state_anchored__schedules') }}
union all
select {{ schedule_columns() }} from {{ ref('state_curves__schedules') }}
union all
select {{ schedule_columns() }} from {{ ref('brass_relational__schedules') }}
union all
select {{ schedule_columns() }} from {{ ref('small_area__schedules') }}
union all
select {{ schedule_columns() }} from {{ ref('forecast__schedules') }}
