-- Smoothing needs counts, in enough five-year groups for the least demanding formula. smoothing_requests has the rest.
with

grids as (
    select
        population_id,
        count(age_width) as closed_groups
    from {{ ref('five_year_counts') }}
    group by population_id
),

fewest as (select min(minimum_groups) as minimum_groups from {{ ref('smoothing_methods') }})

select
    distributions.population_id,
    'smoothed_population' as method,
    cast(null as string) as variant,
    case
        when not distributions.is_count then 'no_counts'
        when coalesce(grids.closed_groups, 0) < fewest.minimum_groups then 'unfit_age_groups'
    end as obstacle,
    grids.closed_groups
from {{ ref('age_distributions') }} as distributions
cross join fewest
left join grids on distributions.population_id = grids.population_id
