-- Choudhury and Sarma, Tables 7, 8, 9 and 11. Their T is l times a separately fitted e, and their L from age 10 its
-- differences. That is no life table, so those columns are computed only here. All start from the printed curves.
{% set keys = 'source_table, area, period, sex, scenario' %}
with

entries as (
    select
        populations.*,
        entries.curve_set_id,
        entries.e0
    from {{ ref('state_curve_entries') }} as entries
    inner join {{ ref('populations') }} as populations on entries.population_id = populations.population_id
    where populations.dataset = 'choudhury_sarma'
),

-- Where the printed curves do not give a printed q or e, the print stands in for the later columns.
readings as (
    select
        printed.*,
        built.qx as built_qx,
        case when printed.age = 0 then entries.e0 else {{ curve_at('entries.e0') }} end as built_ex,
        case when q_mismatch is null then built_qx else printed.qx end as used_qx,
        case when e_mismatch is null then built_ex else printed.person_years_above / printed.lx end as used_ex,
        count(coalesce(q_mismatch, e_mismatch)) over (partition by printed.source_table) > 0 as has_stand_ins
    from {{ ref('choudhury_sarma_life_tables') }} as printed
    left join entries on {{ same('printed', 'entries', ['area', 'period', 'sex', 'scenario']) }}
    left join {{ ref('life_tables') }} as built
        on
            {{ same('entries', 'built', ['dataset', 'area', 'period', 'sex', 'scenario']) }}
            and printed.age = built.age and built.method = 'state_curves' and built.variant = 'as_published'
    left join {{ ref('available_state_curves') }} as curves
        on entries.curve_set_id = curves.curve_set_id and printed.age = curves.age and curves.measure = 'ex'
),

schedules as (
    select
        source_table,
        age,
        5 as age_width,
        used_qx as qx,
        2.5e0 as ax
    from readings
),

tables as ({{ life_table_columns('schedules', 'source_table') }}),

survivors as (
    select
        readings.*,
        tables.lx as built_lx,
        tables.dx as built_dx,
        tables.lx * used_ex as built_years_above,
        lag(tables.lx) over by_age as previous_lx,
        lead(tables.lx) over by_age as next_lx
    from readings
    inner join tables on {{ same('readings', 'tables', ['source_table', 'age']) }}
    window by_age as (partition by readings.source_table order by readings.age)
),

compared as (
    select
        *,
        -- Reed and Merrell's formulas below age 10.
        case age
            when 0 then 0.276e0 * built_lx + 0.724e0 * next_lx
            when 1 then 0.034e0 * previous_lx + 1.184e0 * built_lx + 2.782e0 * next_lx
            when 5 then -0.003e0 * 1e5 + 2.242e0 * built_lx + 2.761e0 * next_lx
            else built_years_above - coalesce(lead(built_years_above) over (partition by source_table order by age), 0)
        end as built_years,
        -- The other tables' T come from an e with other digits than the printed curves give.
        case when source_table in ('Table 11.1', 'Table 11.4', 'Table 11.5') then 1 else 60 end as years_tolerance
    from survivors
),

recovered as (
    select
        area as curve_area,
        measure as curve_measure,
        age as curve_age,
        status
    from {{ ref('printed_state_curves') }}
    where status = 'recovered'
),

cells as (
    {{ published_cells('compared', keys ~ ', age, q_mismatch, e_mismatch, has_stand_ins', {
        'qx': ['qx', 'built_qx', 0.000006],
        'ex': ['ex', 'built_ex', 0.006],
        'lx': ['lx', 'built_lx', 1],
        'dx': ['dx', 'built_dx', 1],
        'person_years': ['person_years', 'built_years', 'case when age < 10 then 1 else years_tolerance end'],
        'person_years_above': ['person_years_above', 'built_years_above', 'years_tolerance']
    }) }}
)

select
    'choudhury_sarma' as dataset,
    {{ keys }},
    age,
    measure,
    published,
    computed,
    tolerance,
    case
        when recovered.status is not null and case measure when 'qx' then q_mismatch else e_mismatch end is null
            then 'fitted_to_results'
        when age = 0 and measure in ('ex', 'person_years_above') then 'fitted_to_results'
        when measure = 'person_years_above' and e_mismatch is not null then 'fitted_to_results'
        when measure = 'person_years' and age >= 10 and e_mismatch is not null then 'fitted_to_results'
        when measure = 'dx' and age = 0 and q_mismatch is not null then 'fitted_to_results'
        else 'printed_intermediate'
    end as basis,
    case measure when 'qx' then q_mismatch when 'ex' then e_mismatch end as not_reproducible,
    case
        when measure not in ('qx', 'ex') and has_stand_ins
            then 'The printed q and e stand in wherever the curves do not give them'
        when recovered.status is not null
            then 'A sign or digit of this curve was restored from the generated tables, so the match is not independent'
    end as note
from cells
left join recovered
    on
        case when cells.scenario = 'india_curves' then 'India' else cells.area end = recovered.curve_area
        and cells.measure = recovered.curve_measure and cells.age = recovered.curve_age
