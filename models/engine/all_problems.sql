{{ config(materialized='view') }}
-- Every finding of the build.
select * from {{ ref('input_problems') }}
union all
select * from {{ ref('method_problems') }}
union all
select * from {{ ref('table_problems') }}
union all
select * from {{ ref('gap_problems') }}
union all
select * from {{ ref('measure_problems') }}
union all
select * from {{ ref('cause_input_problems') }}
union all
select * from {{ ref('cause_problems') }}
union all
select * from {{ ref('healthy_life_problems') }}
