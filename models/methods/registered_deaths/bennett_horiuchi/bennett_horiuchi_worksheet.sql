-- Bhat (2000), Table 4, columns 4 to 13, for each estimate. Figures are per 100 of the population.
with

grown as (
    select
        searches.estimate_id,
        ages.age,
        ages.population_percent,
        ages.mx,
        ages.growth_differential,
        ages.migration_rate,
        ages.ten_year_growth + searches.natural_increase as ten_year_growth_rate,
        ages.growth + searches.natural_increase as growth_rate,
        ages.observed_growth + searches.natural_increase as observed_growth_rate,
        ages.population_percent * ages.mx as deaths,
        case
            when ages.age in (60, 65)
                then 1 - 2.26e0 * growth_rate * ages.mx + 0.218e0 * growth_rate - 0.826e0 * power(growth_rate, 2)
            else 1e0
        end as non_linearity_factor,
        case when ages.age = 70 then ages.mx / searches.open_group_completeness end as open_rate,
        {{ horiuchi_coale_factor('growth_rate', 'open_rate') }} as open_correction,
        1 / (open_correction * open_rate) as open_ex
    from {{ ref('natural_increase_searches') }} as searches
    inner join {{ ref('graduated_growth') }} as ages
        on searches.population_id = ages.population_id and searches.variant = ages.variant
    where searches.natural_increase is not null and searches.open_group_completeness > 0
),

cumulated as (
    select
        *,
        5 * (sum(growth_rate) over (partition by estimate_id order by age) - growth_rate) as growth_below
    from grown
),

-- Everyone at exact age x will die later: the deaths above x, grown back to x, count them.
at_exact_age as (
    select
        *,
        exp(-growth_below) * sum(deaths * exp(growth_below) * case
            when age = 70 then exp(growth_rate * open_ex) - power(growth_rate * open_ex, 2) / 6
            else non_linearity_factor * exp(2.5e0 * growth_rate)
        end) over (partition by estimate_id order by age desc) as reaching_age
    from cumulated
),

in_groups as (
    select
        *,
        case
            when age >= 5 then 2.5e0 * (reaching_age + lead(reaching_age) over (partition by estimate_id order by age))
        end as estimated_population_in_group
    from at_exact_age
),

ratios as (
    select
        *,
        estimated_population_in_group / population_percent as completeness_in_group,
        case
            when age between 5 and 65
                then
                    sum(estimated_population_in_group) over older
                    / sum(case when age < 70 then population_percent end) over older
        end as completeness_cumulated
    from in_groups
    window older as (partition by estimate_id order by age desc)
)

select
    estimate_id,
    age,
    population_percent,
    mx,
    growth_differential,
    migration_rate,
    ten_year_growth_rate,
    growth_rate,
    observed_growth_rate,
    deaths,
    non_linearity_factor,
    open_correction,
    open_ex,
    case when age >= 5 then reaching_age end as estimated_population_at_age,
    estimated_population_in_group,
    completeness_in_group,
    completeness_cumulated,
    avg(case when age in (5, 10, 15) then completeness_cumulated end) over whole as completeness_young,
    avg(case when age in (35, 40, 45) then completeness_cumulated end) over whole as completeness_old,
    deaths / case when age = 0 then 1 else completeness_young end as adjusted_deaths_young,
    deaths / case when age = 0 then 1 else completeness_old end as adjusted_deaths_old
from ratios
window whole as (partition by estimate_id)
