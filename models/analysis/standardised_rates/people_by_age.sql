{{ config(materialized='ephemeral') }}
-- The people at risk from each age up, where they are known: those beside the deaths, else the counts that stand for a
-- period of death rates, else the population's own count. Without deaths, they are at risk for one year.
with

analysed as (select population_id from {{ ref('analysed_tables') }}),

beside_deaths as ({{ people_beside_deaths() }}),

sources as (
    select
        analysed.population_id,
        coalesce(standing_in.distribution_id, analysed.population_id) as distribution_id,
        coalesce(standing_in.weight, 1e0) as weight
    from analysed
    anti join {{ ref('deaths_and_exposure') }} as counted on analysed.population_id = counted.population_id
    left join {{ ref('exposure_sources') }} as standing_in on analysed.population_id = standing_in.population_id
),

counts as (
    select
        sources.population_id,
        sources.weight,
        people.age,
        {{ sum_above('people.population', 'sources.population_id, sources.distribution_id') }} as people_above
    from sources
    inner join {{ ref('age_distributions') }} as distributions on sources.distribution_id = distributions.population_id
    inner join {{ ref('input_population') }} as people on sources.distribution_id = people.population_id
    where distributions.is_count
)

select * from beside_deaths
union all
select
    population_id,
    age,
    sum(weight * people_above) as person_years_above,
    null as counted_above
from counts
group by population_id, age
having sum(weight) > 1 - 1e-9
