-- lifetab has a working step of this name too.
select district as area, year as period, gender as sex, age_from as age, residents as population
from {{ ref('vital_statistics') }}
