-- Age and sex ratios need a grouping, and counts: percentages of each sex say nothing of the sex ratio.
select
    population_id,
    'age_ratios' as method,
    cast(null as string) as variant,
    case
        when not is_count then 'no_counts'
        when population_id not in (select grouped.population_id from {{ ref('age_groupings') }} as grouped)
            then 'unfit_age_groups'
    end as obstacle
from {{ ref('age_distributions') }}
