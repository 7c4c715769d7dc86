-- The gap in life expectancy between two recommended tables, shared out among the ages (Arriaga 1984).
with

comparisons as (select * from {{ ref('gap_comparisons') }}),

shared_ages as (
    select
        comparisons.comparison_id,
        from_table.age,
        from_table.lx as from_lx,
        from_table.ex as from_ex,
        to_table.lx as to_lx,
        to_table.ex as to_ex
    from comparisons
    inner join {{ ref('all_table_ages') }} as from_table on comparisons.from_table_id = from_table.table_id
    inner join {{ ref('all_table_ages') }} as to_table
        on comparisons.to_table_id = to_table.table_id and from_table.age = to_table.age
),

contributions as ({{ arriaga_contributions('shared_ages', 'comparison_id') }})

select
    {{ key_columns('comparisons') }},
    comparisons.comparison,
    comparisons.from_life_table_id,
    comparisons.to_life_table_id,
    comparisons.same_method,
    contributions.age,
    contributions.age_width,
    contributions.contribution_years,
    contributions.symmetric_contribution_years,
    contributions.gap_years,
    comparisons.do_not_quote,
    comparisons.caution
from contributions
inner join comparisons on contributions.comparison_id = comparisons.comparison_id
order by contributions.comparison_id, contributions.age
