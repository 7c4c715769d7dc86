{{ config(materialized='view') }}
-- Every finding of the build.
select * from {{ ref('input_problems') }}
union all
select * from {{ ref('method_problems') }}
union all
select * from {{ ref('table_problems') }}
union all
select * from {{ ref('gap_problems') }}
