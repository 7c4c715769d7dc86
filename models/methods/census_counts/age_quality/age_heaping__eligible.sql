-- Indices of heaping need single years of age beyond childhood.
select
    population_id,
    'age_heaping' as method,
    cast(null as string) as variant,
    case when count(case when age_width = 1 and age >= 10 then 1 end) = 0 then 'no_single_years' end as obstacle
from {{ ref('input_population') }}
group by population_id
