-- Each method's estimates of completeness, the figures that were given, and parents' from their areas'.
{% set details = [
    'natural_increase_percent', 'completeness_old_ages', 'birth_rate_per_1000', 'sex_ratio_at_birth',
    'census_coverage_ratio', 'completeness_spread'
] %}
with

reported as (
    select
        {{ key_columns() }},
        estimates.method,
        estimates.variant,
        estimates.growth_rule,
        estimates.age_from,
        estimates.age_to,
        estimates.completeness,
        coalesce(estimates.completeness_of_rates, estimates.completeness) as completeness_of_rates,
        estimates.is_best and not estimates.is_overruled as chosen,
        estimates.completeness_all_ages,
        estimates.birth_completeness,
        estimates.{{ details | join(', estimates.') }},
        limited.completeness_lower,
        limited.completeness_upper,
        coalesce(estimates.is_best and not estimates.is_overruled and used.is_completeness_applied, false) as applied
    from {{ ref('ranked_completeness') }} as estimates
    inner join {{ ref('populations') }} as populations on estimates.population_id = populations.population_id
    left join {{ ref('completeness_diagnostics') }} as limited
        on estimates.population_id = limited.population_id and estimates.is_best
    left join {{ ref('death_rate_choices') }} as used
        on estimates.population_id = used.population_id and used.variant = 'adjusted'

    union all

    select
        {{ key_columns() }},
        'given' as method,
        'given' as variant,
        null as growth_rule,
        null as age_from,
        null as age_to,
        given.completeness,
        given.completeness as completeness_of_rates,
        true as chosen,
        null as completeness_all_ages,
        null as birth_completeness,
        null as {{ details | join(', null as ') }},
        given.completeness_lower,
        given.completeness_upper,
        true as applied
    from {{ ref('chosen_completeness') }} as given
    inner join {{ ref('populations') }} as populations on given.population_id = populations.population_id
    where given.method = 'given'

    union all

    select
        {{ key_columns('parents') }},
        'weighted' as method,
        'weighted' as variant,
        null as growth_rule,
        null as age_from,
        null as age_to,
        parents.completeness,
        null as completeness_of_rates,
        false as chosen,
        parents.completeness_all_ages,
        parents.birth_completeness,
        null as {{ details | join(', null as ') }},
        null as completeness_lower,
        null as completeness_upper,
        false as applied
    from {{ ref('weighted_completeness') }} as parents
)

select * from reported
order by {{ key_columns('reported') }}, method, variant, growth_rule, age_from, age_to
