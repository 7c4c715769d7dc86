-- How far reported ages heap on some last digits: the indices of Whipple, Myers, Bachi and Spoorenberg.
select
    {{ key_columns() }},
    indices.whipple,
    indices.verdict,
    indices.myers,
    indices.index_of_preference,
    indices.bachi,
    indices.spoorenberg,
    indices.myers_from_age,
    indices.myers_to_age
from {{ ref('heaping_estimates') }} as indices
inner join {{ ref('populations') }} as populations on indices.population_id = populations.population_id
order by {{ key_columns() }}
