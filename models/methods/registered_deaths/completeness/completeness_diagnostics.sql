-- The best estimate of each population, with its 95% limits and the diagnostic that it fails, if any. On the censuses
-- and SRS rates of India's states the logarithm of an estimate has a standard error of 0.125. Age ranges that differ by
-- more than a fifth of the estimate add to it.
with

hybrids as (
    select
        population_id,
        max(completeness_spread_limit) as spread_limit,
        median(census_coverage_ratio) as coverage_ratio
    from {{ ref('death_distribution_estimates') }}
    where method = 'ggb_seg' and completeness is not null
    group by population_id
),

best as (
    select
        *,
        coalesce(completeness_of_rates, completeness) as estimate,
        greatest(coalesce(completeness_spread, 0) / completeness - 0.2e0, 0) / 3 as disagreement,
        exp(1.96e0 * sqrt(power(0.125e0, 2) + power(disagreement, 2))) as margin
    from {{ ref('ranked_completeness') }}
    where is_best
)

select
    best.population_id,
    best.method,
    best.completeness,
    best.estimate as completeness_of_rates,
    best.estimate / best.margin as completeness_lower,
    best.estimate * best.margin as completeness_upper,
    best.completeness_all_ages,
    best.birth_completeness,
    best.birth_rate_per_1000,
    best.open_age_growth_rate,
    case
        when abs(ln(hybrids.coverage_ratio)) > 0.1e0 then 'the two censuses differ in coverage by more than a tenth'
        when best.completeness_method = 'best' and best.method != 'ggb_seg' and hybrids.population_id is not null
            then 'it is found only by ignoring a change in census coverage'
        when best.completeness_spread > 3 * hybrids.spread_limit
            then 'its age ranges differ by more than three times completeness_spread_limit'
        when not searches.passes_sex_ratio then 'it implies no likely sex ratio at birth'
        when searches.grade = 3 then 'no search confirms its natural increase'
    end as failure
from best
left join hybrids on best.population_id = hybrids.population_id
left join {{ ref('bennett_horiuchi_choice') }} as searches
    on
        best.population_id = searches.population_id
        and best.method = searches.method
        and best.preference = searches.preference
