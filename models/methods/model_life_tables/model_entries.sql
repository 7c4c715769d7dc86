-- What a model life table can be entered with, as proportions. Null where unknown.
select
    population_id,
    e0,
    infant_mortality_per_1000 / 1000 as infant_q,
    under_five_mortality_per_1000 / 1000 as under_five_q
from {{ ref('input_indicators') }}
where coalesce(e0, infant_mortality_per_1000, under_five_mortality_per_1000) is not null
