-- Growth rates need five-year groups in both censuses, which may be any distance apart.
select
    population_id,
    'preston_bennett' as method,
    cast(null as string) as variant,
    case when not has_five_year_groups then 'needs_five_year_groups' end as obstacle
from {{ ref('census_spans') }}
