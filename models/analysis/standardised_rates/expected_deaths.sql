{{ config(materialized='ephemeral') }}
-- Indirect standardisation: the deaths that a population would have at its parent's rates, on the ages that they share.
with

bounds as (
    select
        own.population_id,
        own.cause,
        own.age,
        own.person_years_above,
        parent.deaths_above as parent_deaths_above,
        parent.person_years_above as parent_years_above
    from {{ ref('rate_groups') }} as own
    inner join {{ ref('analysed_tables') }} as tables on own.population_id = tables.population_id
    inner join {{ ref('rate_groups') }} as parent
        on tables.parent_id = parent.population_id and own.cause = parent.cause and own.age = parent.age
    where own.has_people and parent.starts_rate
),

merged as (
    select
        population_id,
        cause,
        age,
        {{ within_group('person_years_above') }} as person_years,
        {{ within_group('parent_deaths_above') }} / nullif({{ within_group('parent_years_above') }}, 0) as parent_rate
    from bounds
    window ages as (partition by population_id, cause order by age)
)

select
    population_id,
    cause,
    sum(person_years * parent_rate) as expected_deaths
from merged
group by population_id, cause
having min(age) = 0
