-- The table from which each state_anchored table borrows its adult mortality.
select
    {{ key_columns() }},
    tables.life_table_id,
    choices.anchor_source,
    choices.anchor_area,
    choices.anchor_residence,
    choices.anchor_sex,
    choices.anchor_start as anchor_period_start,
    choices.anchor_end as anchor_period_end,
    choices.years_apart,
    choices.weight,
    figures.figure as second_figure,
    1000 * figures.given as second_figure_per_1000,
    1000 * figures.expected as expected_per_1000,
    figures.weight as second_figure_weight
from {{ ref('anchor_choices') }} as choices
inner join {{ ref('published_tables') }} as tables
    on choices.population_id = tables.population_id and tables.method = 'state_anchored'
inner join {{ ref('populations') }} as populations on choices.population_id = populations.population_id
left join {{ ref('second_figures') }} as figures on choices.population_id = figures.population_id
order by {{ key_columns() }}
