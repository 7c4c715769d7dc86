-- Bhat (2000), Table 5. Only the females' variants 4 to 6 have printed inputs. The last step of the others is worked
-- from their printed figures: the birth rate is the natural increase plus the deaths, those from age 5 corrected.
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
    'birth_completeness': ['birth_completeness', 'built_birth_completeness', 0.005],
    'sex_ratio_at_birth_per_100': ['sex_ratio_at_birth_per_100', 'null', 'null'],
    'census_variable_r_birth_rate_0_9_per_1000': ['census_variable_r_birth_rate_0_9_per_1000', 'null', 'null'],
    'census_variable_r_birth_rate_0_14_per_1000': ['census_variable_r_birth_rate_0_14_per_1000', 'null', 'null']
} %}
{% for measure, tolerance in tolerances.items() %}
    {% do measures.update({measure: [measure, 'built_' ~ measure, tolerance]}) %}
{% endfor %}
with

females as (
    select * from {{ ref('bhat_2000_variants') }}
    where sex = 'female'
),

recorded as (
    select * from {{ ref('bhat_2000_estimates') }}
    where growth_rule = 'recorded'
),

last_steps as (
    select
        females.variant,
        {% for ages in ['young', 'old'] %}
            10 * females.natural_increase_percent + recorded.deaths_under_5_per_1000
            + recorded.deaths_from_5_per_1000 / females.completeness_{{ ages }}
                as balancing_birth_rate_{{ ages }}_per_1000,
        {% endfor %}
        recorded.recorded_birth_rate_per_1000,
        -- Boys are recorded at 105 to 100 girls, and born at the variant's ratio.
        recorded.recorded_birth_rate_per_1000 / females.balancing_birth_rate_young_per_1000
        * 105 / females.sex_ratio_at_birth_per_100 as male_birth_completeness
    from females
    left join recorded on {{ same('females', 'recorded', keys) }}
),

variants as (
    select
        printed.*,
        {% for measure in tolerances %}
            {% if measure.startswith('balancing') %}
                coalesce(estimates.{{ measure }}, case when printed.sex = 'female' then last_steps.{{ measure }} end)
            {% else %}
                estimates.{{ measure }}
            {% endif %}
                as built_{{ measure }},
        {% endfor %}
        case
            when printed.sex = 'male' then last_steps.male_birth_completeness
            when printed.growth_source = 'srs' then estimates.birth_completeness_young
            else last_steps.recorded_birth_rate_per_1000 / last_steps.balancing_birth_rate_young_per_1000
        end as built_birth_completeness
    from {{ ref('bhat_2000_variants') }} as printed
    left join {{ ref('bhat_2000_estimates') }} as estimates
        on {{ same('printed', 'estimates', keys + ['growth_rule']) }} and printed.growth_source = 'srs'
    left join last_steps on printed.variant = last_steps.variant
),

cells as ({{ published_cells('variants', 'area, period, sex, variant', measures) }})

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
        when sex = 'male' and measure = 'birth_completeness' then 'printed_intermediate'
        when sex = 'male' then 'inputs'
        when variant <= 3 and (measure like 'balancing%' or measure = 'birth_completeness') then 'printed_intermediate'
        when variant = 6 and measure = 'natural_increase_percent' then 'fitted_to_results'
        else 'inputs'
    end as basis,
    case
        when basis = 'printed_intermediate' then null
        when sex = 'male' or measure = 'sex_ratio_at_birth_per_100' then 'The male age distribution is not printed.'
        when variant <= 3 then 'The growth differentials from the censuses are not printed.'
        when measure like 'census%' then 'The census age distribution is not printed.'
        when variant = 5 and (measure like 'balancing%' or measure like '%0_14%')
            then 'The print repeats variant 6: the search was stopped where both birth rates round to 40.1.'
    end as not_reproducible,
    case
        when basis = 'printed_intermediate' and sex = 'male'
            then 'From the printed female birth rate and sex ratio, taking 105 boys to be recorded for 100 girls.'
        when basis = 'printed_intermediate' then 'From the printed natural increase and completeness.'
    end as note
from cells
