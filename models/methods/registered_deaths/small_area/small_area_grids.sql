-- Each standard on each set of age groups that its areas have.
with

grids as (
    select
        grid_id,
        any_value(standard_id) as standard_id,
        any_value(ages) as ages
    from {{ ref('small_area_inputs') }}
    group by grid_id
)

select
    grids.grid_id,
    standard_on_grid(grids.ages, standards.ages, standards.deaths, standards.years_lived, standards.counted_deaths)
        as standard
from grids
inner join {{ ref('small_area_standards') }} as standards on grids.standard_id = standards.standard_id
