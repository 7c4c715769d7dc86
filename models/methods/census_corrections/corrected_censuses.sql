-- The counts that the two-census methods start from.
select
    population_id,
    census,
    age,
    age_width,
    population as uncorrected_population,
    population
from {{ ref('paired_censuses') }}
