-- The completeness that adjusts each population's rates. A given one wins; an estimate is capped at 1.
-- Rates from a census that missed people are more complete than their deaths, so the two figures can differ.
with

best as (
    select * from {{ ref('ranked_completeness') }}
    where is_best
),

given as (
    select * from {{ ref('input_indicators') }}
    where completeness is not null
)

select
    coalesce(given.population_id, best.population_id) as population_id,
    case when given.completeness is null then best.method else 'given' end as method,
    coalesce(given.completeness, least(coalesce(best.completeness_of_rates, best.completeness), 1e0)) as completeness,
    coalesce(given.completeness, least(best.completeness, 1e0)) as completeness_of_deaths,
    case when given.completeness is null then best.completeness_all_ages end as completeness_all_ages,
    case when given.completeness is null then best.birth_completeness end as birth_completeness,
    best.birth_rate_per_1000,
    best.open_age_growth_rate
from best
full outer join given on best.population_id = given.population_id
