-- Bhat (2000), Tables A1 to A84 with their open-group corrections, and Table 7. The adjusted tables start from the
-- completeness in their footers, whose age distributions are not printed.
{% set keys = ['area', 'period', 'sex'] %}
with

built as (
    select * from {{ ref('life_tables') }}
    where dataset = 'bhat_2000' and method = 'death_rates' and scenario = 'base'
),

appendix as (
    select
        printed.*,
        {% for column in ['mx', 'qx', 'lx', 'person_years', 'person_years_above', 'ex'] %}
            built.{{ column }} as built_{{ column }},
        {% endfor %}
        -- These three were built on a completeness with more digits than their footers show.
        printed.source_table in ('A26', 'A83', 'A84') as is_coarse,
        case when is_coarse then 0.01e0 else 0.003e0 end as relative_tolerance
    from {{ ref('bhat_2000_life_tables') }} as printed
    left join built on {{ same('printed', 'built', keys + ['age']) }} and built.variant = 'adjusted'
),

open_rates as (
    select
        populations.*,
        chosen.completeness,
        rates.mx / chosen.completeness as adjusted_mx
    from {{ ref('recorded_rates') }} as rates
    inner join {{ ref('chosen_completeness') }} as chosen on rates.population_id = chosen.population_id
    inner join {{ ref('populations') }} as populations on rates.population_id = populations.population_id
    where populations.dataset = 'bhat_2000' and populations.scenario = 'base' and rates.age = 70
),

corrections as (
    select
        printed.*,
        70 as age,
        built.mx / open_rates.adjusted_mx as built_correction
    from {{ ref('bhat_2000_open_group_corrections') }} as printed
    left join built on {{ same('printed', 'built', keys) }} and built.variant = 'adjusted' and built.age = 70
    left join open_rates on {{ same('printed', 'open_rates', keys) }}
),

cells as (
    {{ published_cells('appendix', 'source_table, area, period, sex, age', {
        'mx_per_1000': ['mx_per_1000', '1000 * built_mx', 'case when is_coarse then 0.6 else 0.2 end'],
        'qx': ['qx', 'built_qx', 'case when is_coarse then 0.001 else 0.0004 end'],
        'lx': ['lx', 'built_lx', 150],
        'person_years': ['person_years', 'built_person_years', 'relative_tolerance * person_years'],
        'person_years_above': [
            'person_years_above', 'built_person_years_above', 'relative_tolerance * person_years_above'
        ],
        'ex': ['ex', 'built_ex', 0.11]
    }) }}
    union all
    {{ published_cells('corrections', 'source_table, area, period, sex, age', {
        'correction_70_plus': ['correction_70_plus', 'built_correction', 0.002]
    }) }}
)

select
    'bhat_2000' as dataset,
    cells.*,
    case
        when {{ restates_q0('cells') }} then 'fitted_to_results'
        when cells.measure = 'mx_per_1000' and cells.age between 5 and 65 and open_rates.completeness = 1
            then 'fitted_to_results'
        else 'printed_intermediate'
    end as basis,
    null as not_reproducible
from cells
left join open_rates on {{ same('cells', 'open_rates', keys) }}
union all
select
    'bhat_2000' as dataset,
    'Table 7' as source_table,
    printed.area,
    printed.period,
    printed.sex,
    printed.age,
    concat('ex_', printed.basis) as measure,
    printed.ex as published,
    built.ex as computed,
    0.1e0 as tolerance,
    case printed.basis when 'unadjusted' then 'inputs' else 'printed_intermediate' end as basis,
    printed.not_reproducible
from {{ ref('bhat_2000_life_expectancy') }} as printed
left join built
    on
        {{ same('printed', 'built', keys + ['age']) }}
        and built.variant = case printed.basis when 'unadjusted' then 'recorded' else 'adjusted' end
