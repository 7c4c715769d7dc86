{{ config(materialized='view') }}
select * from {{ ref('input_problems') }}
union all
select * from {{ ref('method_problems') }}
union all
select * from {{ ref('table_problems') }}
