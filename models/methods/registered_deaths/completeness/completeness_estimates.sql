-- Every method's estimates of completeness. Among a population's, the lowest `preference` is the best; null is unfit.
select
    population_id,
    method,
    variant,
    age_from,
    age_to,
    completeness,
    cast(preference as double) as preference,
    growth_rule,
    natural_increase_percent,
    completeness_old_ages,
    completeness_all_ages,
    birth_rate_per_1000,
    birth_completeness,
    sex_ratio_at_birth,
    open_age_growth_rate,
    cast(null as double) as census_coverage_ratio,
    cast(null as double) as completeness_spread,
    cast(null as double) as completeness_of_rates
from {{ ref('bennett_horiuchi_choice') }}
union all
select
    population_id,
    method,
    variant,
    age_from,
    age_to,
    completeness,
    cast(preference as double) as preference,
    cast(null as string) as growth_rule,
    cast(null as double) as natural_increase_percent,
    cast(null as double) as completeness_old_ages,
    cast(null as double) as completeness_all_ages,
    cast(null as double) as birth_rate_per_1000,
    cast(null as double) as birth_completeness,
    cast(null as double) as sex_ratio_at_birth,
    open_age_growth_rate,
    census_coverage_ratio,
    completeness_spread,
    completeness_of_rates
from {{ ref('death_distribution_estimates') }}
