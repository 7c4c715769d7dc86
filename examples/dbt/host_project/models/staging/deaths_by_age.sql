select district as area, year as period, gender as sex, age_from as age, registered_deaths as deaths
from {{ ref('vital_statistics') }}
