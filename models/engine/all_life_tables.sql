{{ config(materialized='view') }}
-- The columns of every sound table.
select * from {{ ref('observed_life_tables') }}
union all
select * from {{ ref('estimated_life_tables') }}
union all
select * from {{ ref('derived_life_tables') }}
