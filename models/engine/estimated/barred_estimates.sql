{{ config(materialized='view') }}
-- The estimated tables that may not be quoted, which no derived table may rest on.
with

problems as (
    select * from {{ ref('level_problems') }}
    union all
    select * from {{ ref('estimated_problems') }}
)

select distinct table_id
from ({{ cautioned_tables(ref('estimated_tables'), 'problems') }}) as cautioned
where is_barred
