-- Life expectancy free of each condition, from the first age at which its prevalence is known.
select
    {{ key_columns('tables') }},
    tables.life_table_id,
    healthy.condition,
    healthy.age,
    healthy.age_width,
    healthy.ex,
    healthy.healthy_ex,
    healthy.healthy_ex_lower,
    healthy.healthy_ex_upper,
    healthy.limits_cover,
    tables.evidence,
    tables.do_not_quote,
    tables.caution,
    notes.note
from {{ ref('healthy_years') }} as healthy
inner join {{ ref('analysed_tables') }} as tables on healthy.population_id = tables.population_id
left join {{ ref('prevalence_notes') }} as notes on {{ same('healthy', 'notes', ['population_id', 'condition']) }}
order by {{ key_columns('tables') }}, healthy.condition, healthy.age
