-- The ax that came with a population's death rates, in years. The open group's follows from its rate.
select
    population_id,
    age,
    age_width,
    ax,
    ax * {{ years_per_unit_of_ax() }} as ax_years,
    file,
    row_number
from ({{ accepted_rows('keyed_death_rates') }}) as given
where
    ax is not null and age_width is not null
    -- Deaths take the place of rates.
    and population_id not in (select counted.population_id from {{ ref('deaths_and_exposure') }} as counted)
