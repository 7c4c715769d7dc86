-- The completeness behind each population's adjusted table. A given one wins, is always applied, and is exact unless
-- completeness_se is given. An estimate is capped at 1, and applied only if it is sound and 1 is above its limits.
-- Rates from a census that missed people are more complete than their deaths, so the two figures can differ.
with

given as (
    select * from {{ ref('input_indicators') }}
    where completeness is not null
),

estimated as (select * from {{ ref('completeness_diagnostics') }})

select
    given.population_id,
    'given' as method,
    given.completeness,
    given.completeness as completeness_of_deaths,
    greatest(given.completeness - 1.96e0 * coalesce(given.completeness_se, 0), given.completeness / 4)
        as completeness_lower,
    least(given.completeness + 1.96e0 * coalesce(given.completeness_se, 0), greatest(given.completeness, 1))
        as completeness_upper,
    cast(null as string) as failure,
    true as is_applied,
    cast(null as double) as completeness_all_ages,
    cast(null as double) as birth_completeness,
    estimated.birth_rate_per_1000,
    estimated.open_age_growth_rate
from given
left join estimated on given.population_id = estimated.population_id
union all
select
    estimated.population_id,
    estimated.method,
    least(estimated.completeness_of_rates, 1e0) as completeness,
    least(estimated.completeness, 1e0) as completeness_of_deaths,
    least(estimated.completeness_lower, 1e0) as completeness_lower,
    least(estimated.completeness_upper, 1e0) as completeness_upper,
    estimated.failure,
    estimated.failure is null and estimated.completeness_upper < 1 as is_applied,
    estimated.completeness_all_ages,
    estimated.birth_completeness,
    estimated.birth_rate_per_1000,
    estimated.open_age_growth_rate
from estimated
anti join given on estimated.population_id = given.population_id
