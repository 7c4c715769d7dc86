{{ config(materialized='view') }}
-- The limits of the tables from deaths: widened where there is cause, else those of chance.
select {{ limit_columns() }} from {{ ref('widened_limits') }}
union all
select {{ limit_columns() }} from {{ ref('death_count_limits') }} as chance
where
    not exists (
        select 1 from {{ ref('widened_limits') }} as widened
        where chance.table_id = widened.table_id
    )
