with

cells as (
    {{ union_slot('replication', {
        'dataset': 'string', 'area': 'string', 'period': 'string', 'sex': 'string', 'source_table': 'string',
        'measure': 'string', 'published': 'double', 'computed': 'double', 'tolerance': 'double'
    }, optional={
        'parent_area': 'string', 'residence': 'string', 'scenario': 'string', 'age': 'int',
        'basis': 'string', 'not_reproducible': 'string', 'note': 'string'
    }, skip=not with_papers()) }}
),

written as (
    select
        {% for key in given_keys() %}
            coalesce({{ key }}, '') as {{ key }},
        {% endfor %}
        source_table,
        measure,
        age,
        published,
        case when {{ is_finite('cells.computed') }} then cells.computed end as computed,
        tolerance,
        basis,
        not_reproducible,
        note
    from cells
),

cleaned as ({{ with_clean_keys('written') }})

select
    clean_dataset as dataset,
    clean_parent_area as parent_area,
    clean_area as area,
    coalesce(clean_residence, 'total') as residence,
    clean_period as period,
    period_start,
    period_end,
    coalesce(clean_sex, 'both') as sex,
    coalesce(clean_scenario, 'base') as scenario,
    clean_dataset as paper,
    source_table,
    measure,
    age,
    published,
    computed,
    tolerance,
    coalesce(cleaned.basis, 'inputs') as basis,
    case
        when not_reproducible is not null then 'not_reproducible'
        when {{ is_close('computed', 'published', 'tolerance') }} then 'reproduced'
        else 'failed'
    end as status,
    coalesce(not_reproducible, cleaned.note) as note
from cleaned
order by paper, source_table, area, period, sex, scenario, measure, age
