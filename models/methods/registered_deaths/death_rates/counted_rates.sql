-- Death rates from counts. An age group with nobody in it is taken into the one before.
select
    population_id,
    age,
    (lead(age) over (partition by population_id order by age)) - age as age_width,
    deaths,
    exposure,
    years,
    file,
    row_number
from {{ ref('deaths_and_exposure') }}
where exposure > 0
