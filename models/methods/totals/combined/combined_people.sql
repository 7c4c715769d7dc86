-- The people by age that weigh each part of a total: those at risk of its deaths, else its count nearest in time.
{% set years_away = 'abs(' ~ period_midpoint('counted') ~ ' - ' ~ period_midpoint('parts') ~ ')' %}
with

parts as (
    select * from {{ ref('populations') }}
    where scenario = 'base' and base_id in (
        select totals.part_base_id from {{ ref('total_parts') }} as totals
        where totals.input_table = 'life_table'
    )
),

at_risk as (
    select
        parts.population_id,
        counts.age,
        counts.exposure / counts.years as people
    from parts
    inner join {{ ref('deaths_and_exposure') }} as counts on parts.population_id = counts.population_id
    qualify min(counts.age) over (partition by parts.population_id) = 0
),

nearest as (
    select
        parts.population_id,
        counted.population_id as count_id
    from parts
    inner join {{ ref('populations') }} as counted on parts.place_id = counted.place_id and counted.scenario = 'base'
    inner join {{ ref('age_distributions') }} as distributions on counted.population_id = distributions.population_id
    anti join at_risk on parts.population_id = at_risk.population_id
    where distributions.is_count and distributions.first_age = 0 and {{ years_away }} <= 10
    qualify row_number() over (partition by parts.population_id order by {{ years_away }}, counted.population_id) = 1
)

select * from at_risk
union all
select
    nearest.population_id,
    counts.age,
    counts.population as people
from nearest
inner join {{ ref('input_population') }} as counts on nearest.count_id = counts.population_id
