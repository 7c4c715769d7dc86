-- Bhat (2000), Table 4: its columns by age, and its footer.
{% set keys = ['area', 'period', 'sex'] %}
{% set columns = {
    'net_migration_rate_ten_year': ['migration_rate', 0.0001],
    'adjusted_growth_rate_ten_year': ['ten_year_growth_rate', 0.00015],
    'deaths_per_100_population': ['deaths', 0.0005],
    'non_linearity_factor': ['non_linearity_factor', 0.0005],
    'estimated_population_at_age': ['estimated_population_at_age', 0.01],
    'estimated_population_in_group': ['estimated_population_in_group', 0.04],
    'completeness_in_group': ['completeness_in_group', 0.003],
    'completeness_cumulated': ['completeness_cumulated', 0.003],
    'adjusted_deaths_young': ['adjusted_deaths_young', 0.0005],
    'adjusted_deaths_old': ['adjusted_deaths_old', 0.0005]
} %}
{% set footer_tolerances = {
    'population_percent_total': 0.005, 'growth_rate_percent': 0.005, 'completeness_young': 0.002,
    'completeness_old': 0.002, 'recorded_death_rate_per_1000': 0.1,
    'death_rate_young_per_1000': 0.1, 'death_rate_old_per_1000': 0.1,
    'balancing_birth_rate_young_per_1000': 0.1, 'birth_completeness_young': 0.002, 'birth_completeness_old': 0.002,
    'variable_r_birth_rate_0_9_per_1000': 0.1, 'variable_r_birth_rate_0_14_per_1000': 0.1,
    'variable_r_birth_rate_mean_per_1000': 0.1, 'correction_70_plus': 0.005, 'preliminary_e70': 0.1,
    'e0': 0.1, 'e5': 0.1, 'under_five_mortality_per_1000': 0.5
} %}
with

estimates as (
    select * from {{ ref('bhat_2000_estimates') }}
    where growth_rule = 'recorded'
),

cells as (
    {% for measure, (column, tolerance) in columns.items() %}
        select
            printed.area,
            printed.period,
            printed.sex,
            printed.age,
            '{{ measure }}' as measure,
            printed.{{ measure }} as published,
            worksheet.{{ column }} as computed,
            {{ tolerance }} as tolerance
        from {{ ref('bhat_2000_worksheet') }} as printed
        left join estimates on {{ same('printed', 'estimates', keys) }}
        left join {{ ref('bennett_horiuchi_worksheet') }} as worksheet
            on estimates.estimate_id = worksheet.estimate_id and printed.age = worksheet.age
        where printed.{{ measure }} is not null
        union all
    {% endfor %}
    select
        printed.area,
        printed.period,
        printed.sex,
        null as age,
        printed.measure,
        printed.value as published,
        case printed.measure
            {% for measure in footer_tolerances %}
                when '{{ measure }}' then estimates.{{ measure }}
            {% endfor %}
        end as computed,
        case printed.measure
            {% for measure, tolerance in footer_tolerances.items() %}
                when '{{ measure }}' then {{ tolerance }}
            {% endfor %}
        end as tolerance
    from {{ ref('bhat_2000_worksheet_footer') }} as printed
    left join estimates on {{ same('printed', 'estimates', keys) }}
)

select
    'bhat_2000' as dataset,
    'Table 4' as source_table,
    *,
    -- The factor is 1 by definition at the other ages.
    case
        when measure = 'non_linearity_factor' and age not in (60, 65) then 'fitted_to_results'
        else 'inputs'
    end as basis,
    case
        when
            measure = 'population_percent_total'
            then 'The printed shares add up to 100.01, not to their printed total.'
    end as not_reproducible
from cells
