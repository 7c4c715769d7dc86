-- How far the areas of one dataset, level, period and sex depart from their standards. They reach the kernel in one
-- row, so no batch can part them. Of more than 2,000, those with the lowest ids serve: a sample that is as good as
-- random, and the same on every engine.
-- noqa: disable=RF01
with

sampled as (
    select population_id from {{ ref('small_area_inputs') }}
    qualify row_number() over (partition by prior_id order by population_id) <= 2000
),

end_to_end as (
    select
        areas.prior_id,
        flatten({{ ordered_list('grids.standard.positions', 'areas.population_id') }}) as positions,
        flatten({{ ordered_list('grids.standard.midpoints', 'areas.population_id') }}) as midpoints,
        flatten({{ ordered_list('areas.deaths', 'areas.population_id') }}) as deaths,
        flatten({{ ordered_list('areas.exposure', 'areas.population_id') }}) as exposure,
        flatten({{ ordered_list('grids.standard.rates', 'areas.population_id') }}) as rates
    from {{ ref('small_area_inputs') }} as areas
    inner join sampled on areas.population_id = sampled.population_id
    inner join {{ ref('small_area_grids') }} as grids on areas.grid_id = grids.grid_id
    group by areas.prior_id
)

select
    prior_id,
    small_area_prior(positions, midpoints, deaths, exposure, rates) as learnt
from end_to_end
