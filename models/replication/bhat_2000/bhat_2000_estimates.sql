-- The estimates for Bhat's one printed case, under the names and units of his Tables 4 and 5.
with

deaths as (
    select
        estimate_id,
        10 * sum(case when age = 0 then worksheet.deaths end) as deaths_under_5_per_1000,
        10 * sum(case when age >= 5 then worksheet.deaths end) as deaths_from_5_per_1000
    from {{ ref('bennett_horiuchi_worksheet') }} as worksheet
    group by estimate_id
)

select
    populations.area,
    populations.period,
    populations.sex,
    estimates.estimate_id,
    estimates.growth_rule,
    100 * estimates.natural_increase as natural_increase_percent,
    100 * (estimates.natural_increase + assumptions.net_migration) as growth_rate_percent,
    distributions.total as population_percent_total,
    estimates.completeness as completeness_young,
    estimates.completeness_old_ages as completeness_old,
    estimates.completeness_all_ages,
    1000 * estimates.recorded_death_rate as recorded_death_rate_per_1000,
    1000 * estimates.death_rate_young as death_rate_young_per_1000,
    1000 * estimates.death_rate_old as death_rate_old_per_1000,
    1000 * estimates.birth_rate_young as balancing_birth_rate_young_per_1000,
    1000 * estimates.birth_rate_old as balancing_birth_rate_old_per_1000,
    estimates.birth_completeness as birth_completeness_young,
    estimates.birth_completeness_old,
    1000 * estimates.birth_rate_from_0_9 as variable_r_birth_rate_0_9_per_1000,
    1000 * estimates.birth_rate_from_0_14 as variable_r_birth_rate_0_14_per_1000,
    500 * (estimates.birth_rate_from_0_9 + estimates.birth_rate_from_0_14) as variable_r_birth_rate_mean_per_1000,
    estimates.open_correction as correction_70_plus,
    estimates.open_ex as preliminary_e70,
    1000 * assumptions.recorded_birth_rate as recorded_birth_rate_per_1000,
    deaths.deaths_under_5_per_1000,
    deaths.deaths_from_5_per_1000,
    at_birth.ex as e0,
    at_five.ex as e5,
    1000 * (1 - at_five.lx / at_birth.lx) as under_five_mortality_per_1000
from {{ ref('bennett_horiuchi_estimates') }} as estimates
inner join deaths on estimates.estimate_id = deaths.estimate_id
inner join {{ ref('populations') }} as populations on estimates.population_id = populations.population_id
inner join {{ ref('bennett_horiuchi_assumptions') }} as assumptions
    on estimates.population_id = assumptions.population_id
inner join {{ ref('age_distributions') }} as distributions on estimates.population_id = distributions.population_id
inner join {{ ref('bennett_horiuchi_life_tables') }} as at_birth
    on estimates.estimate_id = at_birth.estimate_id and at_birth.age = 0
inner join {{ ref('bennett_horiuchi_life_tables') }} as at_five
    on estimates.estimate_id = at_five.estimate_id and at_five.age = 5
where populations.dataset = 'bhat_2000' and populations.scenario = 'base'
