{{ config(materialized='view') }}
-- The age groups of the analysed tables.
select
    tables.population_id,
    ages.*
from {{ ref('all_table_ages') }} as ages
inner join {{ ref('analysed_tables') }} as tables on ages.table_id = tables.table_id
