-- The gap in life expectancy between two recommended tables, shared out among the ages and the causes of death.
select
    {{ key_columns('comparisons') }},
    comparisons.comparison,
    comparisons.from_life_table_id,
    comparisons.to_life_table_id,
    comparisons.same_method,
    contributions.age,
    contributions.age_width,
    contributions.cause,
    contributions.contribution_years,
    contributions.symmetric_contribution_years,
    contributions.gap_years,
    comparisons.do_not_quote,
    comparisons.caution,
    nullif(concat_ws(
        ' ',
        case when contributions.is_on_one_side then 'Only one side lists this cause; the other has none of it.' end,
        coalesce(to_causes.note, from_causes.note)
    ), '') as note
from {{ ref('cause_contributions') }} as contributions
inner join {{ ref('gap_comparisons') }} as comparisons on contributions.comparison_id = comparisons.comparison_id
left join {{ ref('cause_notes') }} as from_causes on comparisons.from_population_id = from_causes.population_id
left join {{ ref('cause_notes') }} as to_causes on comparisons.population_id = to_causes.population_id
order by contributions.comparison_id, contributions.age, contributions.cause
