-- Each printed cell of the papers beside the figure computed, and whether the two agree. A cell that was fed in
-- is held to its tolerance like any other, but never counts as reproduced.
with

cells as (
    select {{ no_cells() }}
    where false
    {% if with_papers() %}
        union all
        select {{ cell_columns('not_reproducible', 'note') }}
        from {{ ref('bhat_2000_variant_cells') }}
        union all
        select {{ cell_columns('not_reproducible', 'note') }}
        from {{ ref('bhat_2000_completeness_cells') }}
        union all
        select {{ cell_columns('age', 'not_reproducible') }}
        from {{ ref('bhat_2000_life_table_cells') }}
        union all
        select {{ cell_columns('age', 'not_reproducible') }}
        from {{ ref('bhat_2000_worksheet_cells') }}
        union all
        select {{ cell_columns('residence', 'age', 'not_reproducible') }}
        from {{ ref('choudhury_sarma_comparison_cells') }}
        union all
        select {{ cell_columns('scenario', 'age', 'not_reproducible', 'note') }}
        from {{ ref('choudhury_sarma_generated_cells') }}
        union all
        select {{ cell_columns('age', 'not_reproducible', 'note') }}
        from {{ ref('malaker_guha_roy_1990_life_table_cells') }}
        union all
        select {{ cell_columns('age', 'not_reproducible', 'note') }}
        from {{ ref('malaker_guha_roy_1990_step_cells') }}
        union all
        select {{ cell_columns('scenario', 'age', 'not_reproducible', 'note') }}
        from {{ ref('shukla_1984_life_table_cells') }}
        union all
        select {{ cell_columns('not_reproducible', 'note') }}
        from {{ ref('shukla_1984_quality_cells') }}
        union all
        select {{ cell_columns('age') }}
        from {{ ref('un_manual_x_cells') }}
        union all
        select {{ cell_columns('age', 'note') }}
        from {{ ref('west_bengal_1941_50_appendix_cells') }}
        union all
        select {{ cell_columns('age', 'not_reproducible', 'note') }}
        from {{ ref('west_bengal_1941_50_figure_cells') }}
        union all
        select {{ cell_columns('age', 'not_reproducible', 'note') }}
        from {{ ref('west_bengal_1941_50_life_table_cells') }}
    {% endif %}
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
        -- The radix and the open group's q are the same in every life table.
        coalesce((measure = 'lx' and age = 0) or (measure = 'qx' and published = 1), false) as is_by_definition,
        case when is_by_definition then 'fitted_to_results' else cells.basis end as basis,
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
    basis,
    case
        when not_reproducible is not null then 'not_reproducible'
        when not {{ is_close('computed', 'published', 'tolerance') }} then 'failed'
        when basis = 'fitted_to_results' then 'not_reproducible'
        else 'reproduced'
    end as status,
    coalesce(
        not_reproducible,
        case when is_by_definition then 'The same in every life table, so it shows nothing.' end,
        cleaned.note,
        case when basis = 'fitted_to_results' then 'It only gives back what was fed in.' end
    ) as note,
    not_reproducible is null as is_checked
from cleaned
order by paper, source_table, area, period, sex, scenario, measure, age
