-- People at the single years of age that they reported. Those of unstated age enter no index.
{{ config(materialized='ephemeral') }}
select
    counted.population_id,
    counted.age,
    counted.stated_population as population
from {{ ref('input_population') }} as counted
inner join {{ ref('age_heaping__eligible') }} as eligible on counted.population_id = eligible.population_id
where eligible.obstacle is null and counted.age_width = 1
