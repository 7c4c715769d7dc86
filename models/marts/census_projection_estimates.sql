-- The model level at which the first census, projected ten years, matches the second above each age.
select
    {{ key_columns() }},
    estimates.family,
    estimates.age_from as age,
    estimates.counted_above as population_above,
    estimates.level,
    estimates.is_held as held_to_model_range,
    estimates.e0,
    estimates.e5,
    estimates.median_e0,
    estimates.lowest_e0,
    estimates.highest_e0,
    estimates.highest_e0 - estimates.lowest_e0 as e0_spread,
    estimates.e5_spread
from {{ ref('projection_expectancies') }} as estimates
inner join {{ ref('populations') }} as populations on estimates.population_id = populations.population_id
order by {{ key_columns() }}, estimates.age_from
