-- The chance of dying of each cause, and the years that would be gained without it.
select
    {{ key_columns('tables') }},
    tables.life_table_id,
    measures.cause,
    measures.probability_of_dying,
    measures.e0,
    measures.e0_without_cause,
    measures.years_gained,
    measures.probability_dying_30_to_70,
    coverage.certified_deaths,
    coverage.share_of_all_deaths,
    tables.evidence,
    tables.do_not_quote,
    tables.caution,
    notes.note
from {{ ref('cause_measures') }} as measures
inner join {{ ref('analysed_tables') }} as tables on measures.population_id = tables.population_id
inner join {{ ref('cause_coverage') }} as coverage on measures.population_id = coverage.population_id
left join {{ ref('cause_notes') }} as notes on measures.population_id = notes.population_id
order by {{ key_columns('tables') }}, measures.cause
