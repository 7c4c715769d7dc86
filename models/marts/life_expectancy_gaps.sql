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

contributions as ({{ arriaga_contributions('shared_ages', 'comparison_id') }}),

labels as (
    select
        {{ key_columns() }},
        comparisons.comparison_id,
        comparisons.comparison,
        from_table.life_table_id as from_life_table_id,
        to_table.life_table_id as to_life_table_id,
        from_table.method = to_table.method and from_table.variant = to_table.variant as same_method
    from comparisons
    inner join {{ ref('populations') }} as populations on comparisons.population_id = populations.population_id
    inner join {{ ref('published_tables') }} as from_table on comparisons.from_table_id = from_table.table_id
    inner join {{ ref('published_tables') }} as to_table on comparisons.to_table_id = to_table.table_id
)

select
    {{ key_columns('labels') }},
    labels.comparison,
    labels.from_life_table_id,
    labels.to_life_table_id,
    labels.same_method,
    contributions.age,
    contributions.age_width,
    contributions.contribution_years,
    contributions.symmetric_contribution_years,
    contributions.gap_years
from contributions
inner join labels on contributions.comparison_id = labels.comparison_id
order by contributions.comparison_id, contributions.age
