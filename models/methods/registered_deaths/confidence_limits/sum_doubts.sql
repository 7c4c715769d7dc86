-- The doubts that the checks raised about the parts of a sum, weighted by their people, where they come to half a year.
with

doubts as (
    select
        parts.total_id,
        doubts.from_age,
        doubts.to_age,
        1 + sum(parts.share * (doubts.factor - 1)) as factor,
        min(parts.label) as label
    from {{ ref('summed_parts') }} as parts
    inner join {{ ref('death_rate_doubts') }} as doubts on parts.judged_table_id = doubts.table_id
    where not parts.is_misplaced and doubts.cause != 'years'
    group by parts.total_id, doubts.from_age, doubts.to_age, doubts.factor > 1
)

select
    choices.table_id,
    choices.population_id,
    doubts.factor,
    doubts.from_age,
    doubts.to_age,
    doubts.label
from doubts
inner join {{ ref('death_rate_choices') }} as choices
    on doubts.total_id = choices.population_id and choices.set_aside_as is null
where {{ e5_per_log_rate() }} * abs(ln(doubts.factor)) > 0.5e0
