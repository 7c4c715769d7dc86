-- A row for each population with e0. The method runs where there is no obstacle.
select
    population_id,
    'constant_hazard' as method,
    cast(null as string) as variant,
    case when e0 > 60 then 'e0_too_high' end as obstacle,
    e0
from {{ ref('input_indicators') }}
where e0 is not null
