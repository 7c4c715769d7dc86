-- Survival ratios need the twelve cohorts from 0-4 to 55-59 in both censuses, ten years apart.
select
    population_id,
    'census_survival' as method,
    cast(null as string) as variant,
    case
        when not has_five_year_groups then 'needs_five_year_groups'
        when not is_decade then 'censuses_not_ten_years_apart'
        when first_from > 0 or first_to < 60 or second_to < 70 then 'too_few_cohorts'
    end as obstacle
from {{ ref('census_spans') }}
