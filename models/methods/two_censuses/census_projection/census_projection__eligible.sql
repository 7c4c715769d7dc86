-- The projection follows five-year cohorts for ten years.
select
    population_id,
    'census_projection' as method,
    cast(null as string) as variant,
    case
        when not has_five_year_groups then 'needs_five_year_groups'
        when not is_decade then 'censuses_not_ten_years_apart'
    end as obstacle
from {{ ref('census_spans') }}
