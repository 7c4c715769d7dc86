-- The register misses a tenth of the deaths from age 5.
select distinct district as area, year as period, gender as sex, 0.9 as completeness
from {{ ref('vital_statistics') }}
