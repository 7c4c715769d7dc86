{{ config(materialized='view') }}
-- The gravest caution of each observed table that has one, for the tables that are made from it.
select
    table_id,
    caution
from ({{ cautioned_tables(ref('observed_tables'), ref('observed_problems')) }}) as cautioned
where caution is not null
qualify row_number() over (partition by table_id order by priority, caution) = 1
