-- Choudhury and Sarma: the South Asian model tables of Tables 1 and 2, and Table 4.
{% set keys = 'source_table, area, residence, period, sex, age' %}
with

south_asian as (
    select
        printed.*,
        -- The paper closes its tables at 70.
        case when printed.age = 70 then null else printed.qx end as closed_qx,
        built.qx as built_qx,
        built.ex as built_ex
    from {{ ref('choudhury_sarma_south_asian') }} as printed
    left join {{ ref('life_tables') }} as built
        on
            {{ same('printed', 'built', ['area', 'residence', 'period', 'sex', 'age']) }}
            and built.dataset = 'choudhury_sarma' and built.method = 'un_1982' and built.variant = 'south_asian'
),

changes as (
    select
        *,
        'Table 4' as source_table,
        'total' as residence,
        cast(null as string) as e_mismatch
    from {{ ref('choudhury_sarma_expectancy_changes') }}
),

cells as (
    {{ published_cells('south_asian', keys ~ ', e_mismatch', {
        'qx': ['closed_qx', 'built_qx', 0.00005],
        'ex': ['ex', 'built_ex', 0.02]
    }) }}
    union all
    {{ published_cells('changes', keys ~ ', e_mismatch', {
        'relative_change_from_e0': ['relative_change_from_e0', change_from_e0('ex', 'e0'), 0.005]
    }) }}
)

select
    'choudhury_sarma' as dataset,
    {{ keys }},
    measure,
    published,
    computed,
    tolerance,
    case when measure = 'ex' and age = 0 then 'fitted_to_results' else 'inputs' end as basis,
    case when measure = 'ex' then e_mismatch end as not_reproducible
from cells
