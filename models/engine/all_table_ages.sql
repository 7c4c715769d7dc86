{{ config(materialized='view') }}
-- The columns of every sound table.
select * from {{ ref('observed_table_ages') }}
union all
select * from {{ ref('estimated_table_ages') }}
union all
select * from {{ ref('derived_table_ages') }}
