{{ config(materialized='view') }}
-- What a method says of one table in place of its row in the seed `methods`. A null leaves the default.
select
    table_id,
    case when is_projected then 'projected' end as evidence,
    cast(null as double) as reference_year,
    case when is_given then 'the distance of such tables from ten official ones of India; not a wrong a or b' end
        as limits_cover
from {{ ref('brass_errors') }}
where is_projected or is_given
union all
select
    table_id,
    evidence,
    reference_year,
    limits_cover
from {{ ref('census_anchored__notes') }}
union all
select * from {{ ref('combined__notes') }}
union all
select * from {{ ref('model_table_notes') }}
union all
select
    table_id,
    evidence,
    reference_year,
    limits_cover
from {{ ref('death_rates__notes') }}
