-- The method runs on rates with a source of growth by age, if all fit the fifteen groups of Bhat's worksheet.
select distinct
    sources.population_id,
    'bennett_horiuchi' as method,
    cast(null as string) as variant,
    case when ages.population_id is null then 'groups_unfit' end as obstacle
from {{ ref('growth_sources') }} as sources
left join {{ ref('bennett_horiuchi_ages') }} as ages on sources.population_id = ages.population_id and ages.age = 0
