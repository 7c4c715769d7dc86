{{ config(materialized='view') }}
-- What a method says of one table in place of its row in the seed `methods`. A null leaves the default.
select
    cast(null as bigint) as table_id,
    cast(null as string) as evidence,
    cast(null as double) as reference_year,
    cast(null as string) as limits_cover
where false
