-- The lowest and highest entry of each model, in years or per 1,000.
select
    model,
    family,
    sex,
    measure,
    min(least(at_level, at_next_level)) * case when measure = 'e0' then 1 else 1000 end as lowest,
    max(greatest(at_level, at_next_level)) * case when measure = 'e0' then 1 else 1000 end as highest
from {{ ref('model_level_steps') }}
group by model, family, sex, measure
