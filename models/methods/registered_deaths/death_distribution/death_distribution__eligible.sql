-- The three methods run on deaths between two censuses, where some range of ages has points enough for a line.
with

lined as (select distinct population_id from {{ ref('growth_balance_lines') }})

select
    grids.population_id,
    methods.method,
    cast(null as string) as variant,
    case when lined.population_id is null then 'death_distribution_not_run' end as obstacle
from {{ ref('death_distribution_grids') }} as grids
cross join (values ('ggb'), ('seg'), ('ggb_seg')) as methods (method)
left join lined on grids.population_id = lined.population_id
