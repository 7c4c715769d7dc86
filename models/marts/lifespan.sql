-- The length of life and its spread, in each recommended table.
select
    {{ key_columns('tables') }},
    tables.life_table_id,
    measures.e0,
    measures.median_age_at_death,
    measures.modal_age_at_death,
    measures.life_disparity,
    measures.gini,
    measures.entropy,
    measures.probability_dying_30_to_70,
    tables.open_age,
    measures.share_reaching_open_age,
    tables.evidence,
    tables.do_not_quote,
    tables.caution,
    measures.note
from {{ ref('lifespan_measures') }} as measures
inner join {{ ref('analysed_tables') }} as tables on measures.population_id = tables.population_id
order by {{ key_columns('tables') }}
