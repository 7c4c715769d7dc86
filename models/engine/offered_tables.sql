{{ config(materialized='view') }}
-- Every table that a method offers, sound or not.
select * from {{ ref('observed_tables') }}
union all
select * from {{ ref('estimated_tables') }}
union all
select * from {{ ref('derived_tables') }}
