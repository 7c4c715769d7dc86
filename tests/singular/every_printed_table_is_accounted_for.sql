-- Every table with cells is listed as a result, every result has cells, and any table that is not wholly reproduced
-- from raw data has a reason.
with

compared as (
    select distinct
        paper,
        {{ listed_table('source_table') }} as source_table
    from {{ ref('replication') }}
)

select
    coalesce(listed.paper, compared.paper) as paper,
    coalesce(listed.source_table, compared.source_table) as source_table
from {{ ref('replication_tables') }} as listed
full join compared on listed.paper = compared.paper and listed.source_table = compared.source_table
where
    coalesce(listed.role = 'result', false) != (compared.paper is not null)
    or (listed.reason is null and (listed.cells = 0 or listed.from_inputs < listed.cells))
