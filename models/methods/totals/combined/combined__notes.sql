{{ config(materialized='view') }}
-- A combined table rests on the weakest evidence of its parts.
select
    table_id,
    max_by(evidence, {{ weakness_of('evidence') }}) as evidence,
    cast(null as double) as reference_year,
    cast(null as string) as limits_cover
from {{ ref('combined_parts') }}
group by table_id
