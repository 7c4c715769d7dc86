-- Each area's standard, bent to its deaths as far as the prior allows. See python_udfs/small_area.py.
-- noqa: disable=RF01
select
    areas.population_id,
    areas.variant,
    areas.standard,
    areas.total_deaths,
    areas.ages,
    grids.standard.positions,
    small_area_fit(
        areas.ages,
        grids.standard.midpoints,
        areas.deaths,
        areas.exposure,
        grids.standard.rates,
        grids.standard.rate_variances,
        priors.learnt.precision,
        priors.learnt.doubt
    ) as fit
from {{ ref('small_area_inputs') }} as areas
inner join {{ ref('small_area_grids') }} as grids on areas.grid_id = grids.grid_id
inner join {{ ref('small_area_priors') }} as priors on areas.prior_id = priors.prior_id
