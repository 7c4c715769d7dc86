-- The counts that the two-census methods start from. A pair whose corrections fail is left out, and is in `problems`.
select
    counted.population_id,
    counted.census,
    counted.age,
    counted.age_width,
    counted.population as uncorrected_population,
    coalesce(steps.population, counted.population) as population
from {{ ref('paired_censuses') }} as counted
left join {{ ref('census_correction_steps') }} as steps
    on {{ same('counted', 'steps', ['population_id', 'census', 'age']) }}
where coalesce(steps.is_usable, true)
