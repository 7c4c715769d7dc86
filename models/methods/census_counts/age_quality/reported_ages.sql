-- People at the ages that they reported. Those of unstated age enter no index.
{{ config(materialized='ephemeral') }}
select
    counted.population_id,
    populations.sexes_id,
    populations.sex,
    distributions.is_count,
    counted.age,
    counted.age_width,
    counted.stated_population as population
from {{ ref('input_population') }} as counted
inner join {{ ref('age_distributions') }} as distributions on counted.population_id = distributions.population_id
inner join {{ ref('populations') }} as populations on counted.population_id = populations.population_id
