{{ config(materialized='view') }}
-- 95% limits of life expectancy at a Brass table's first age.
select
    table_id,
    first_age as age,
    ex - half_width as ex_lower,
    ex + half_width as ex_upper
from {{ ref('brass_errors') }}
where unmeasured is null
