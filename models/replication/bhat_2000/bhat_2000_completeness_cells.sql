-- Bhat (2000), Table 5 (the variants) and Table 6 (the final estimates).
{% set keys = ['area', 'period', 'sex'] %}
{% set tolerances = {
    'natural_increase_percent': 'case when variant = 5 then 0.02 else 0.01 end',
    'completeness_young': 'case when variant = 5 then 0.01 else 0.002 end',
    'completeness_old': 'case when variant = 5 then 0.01 else 0.002 end',
    'balancing_birth_rate_young_per_1000': 0.1,
    'balancing_birth_rate_old_per_1000': 0.1,
    'variable_r_birth_rate_0_9_per_1000': 0.1,
    'variable_r_birth_rate_0_14_per_1000': 0.1
} %}
{% set measures = {
    'birth_completeness': ['birth_completeness', 'birth_completeness_young', 0.005],
    'sex_ratio_at_birth_per_100': ['sex_ratio_at_birth_per_100', 'null', 'null'],
    'census_variable_r_birth_rate_0_9_per_1000': ['census_variable_r_birth_rate_0_9_per_1000', 'null', 'null'],
    'census_variable_r_birth_rate_0_14_per_1000': ['census_variable_r_birth_rate_0_14_per_1000', 'null', 'null']
} %}
{% for measure, tolerance in tolerances.items() %}
    {% do measures.update({measure: [measure, 'built_' ~ measure, tolerance]}) %}
{% endfor %}
with

variants as (
    select
        printed.*,
        {% for measure in tolerances %}
            estimates.{{ measure }} as built_{{ measure }},
        {% endfor %}
        estimates.birth_completeness_young
    from {{ ref('bhat_2000_variants') }} as printed
    left join {{ ref('bhat_2000_estimates') }} as estimates
        on {{ same('printed', 'estimates', keys + ['growth_rule']) }} and printed.growth_source = 'srs'
),

variant_cells as ({{ published_cells('variants', 'area, period, sex, variant', measures) }}),

preferred as (
    select
        populations.*,
        ranked.completeness
    from {{ ref('ranked_completeness') }} as ranked
    inner join {{ ref('populations') }} as populations on ranked.population_id = populations.population_id
    where ranked.is_best and populations.dataset = 'bhat_2000' and populations.scenario = 'base'
)

select
    'bhat_2000' as dataset,
    concat('Table 5, variant ', variant) as source_table,
    area,
    period,
    sex,
    measure,
    published,
    computed,
    tolerance,
    case
        when sex = 'male' or measure = 'sex_ratio_at_birth_per_100' then 'The male age distribution is not printed.'
        when variant <= 3 then 'The growth differentials from the censuses are not printed.'
        when measure like 'census%' then 'The census age distribution is not printed.'
        when variant = 5 and (measure like 'balancing%' or measure like '%0_14%')
            then 'The print repeats variant 6: the search was stopped where both birth rates round to 40.1.'
    end as not_reproducible
from variant_cells
union all
select
    'bhat_2000' as dataset,
    'Table 6' as source_table,
    printed.area,
    printed.period,
    printed.sex,
    concat('completeness_', printed.measure, '_', printed.estimate) as measure,
    printed.completeness as published,
    preferred.completeness as computed,
    0.005 as tolerance,
    case
        when printed.estimate = 'state_weighted' then 'The weights of the states are not printed.'
        when not (printed.area = 'Uttar Pradesh' and printed.period = '1981-90' and printed.sex = 'female')
            then 'The age distributions behind this estimate are not printed.'
    end as not_reproducible
from {{ ref('bhat_2000_completeness') }} as printed
left join preferred on {{ same('printed', 'preferred', keys) }}
