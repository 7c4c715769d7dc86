-- Infant and under-five mortality, with what is not given filled in from the model and the anchor, and the
-- log-quadratic level of that under-five mortality.
with

entries as (
    select
        choices.population_id,
        choices.sex,
        choices.anchor_id,
        choices.weight,
        given.e0,
        given.infant_q,
        given.under_five_q,
        'log_quadratic' as model,
        'standard' as family,
        case when given.under_five_q is not null then 'q5' when given.infant_q is not null then 'q1' else 'e0' end
            as measure,
        coalesce(given.under_five_q, given.infant_q, given.e0 - choices.weight * choices.e0_departure) as entry
    from {{ ref('anchor_choices') }} as choices
    inner join {{ ref('model_entries') }} as given on choices.population_id = given.population_id
),

first_positions as ({{ with_model_level('entries') }}),

first_tables as ({{ model_tables_at('first_positions') }}),

-- child_ratio is the hazard of ages 1-4 over that of infancy.
children as (
    select
        first_tables.*,
        ln(1 - first_tables.model_qx) / ln(first_tables.model_lx)
        * exp(first_tables.weight * coalesce(anchors.departure, 0e0)) as child_ratio
    from first_tables
    left join {{ ref('anchors') }} as anchors
        on first_tables.anchor_id = anchors.anchor_id and anchors.measure = 'child_ratio'
    where first_tables.age = 1
),

completed as (
    select
        population_id,
        sex,
        anchor_id,
        weight,
        e0,
        model,
        family,
        measure as given_measure,
        'q5' as measure,
        coalesce(under_five_q, 1 - power(1 - infant_q, 1 + child_ratio), 1 - model_lx * (1 - model_qx)) as entry,
        infant_q,
        child_ratio
    from children
)

select
    *,
    coalesce(infant_q, 1 - power(1 - entry, 1 / (1 + child_ratio))) as q0
from ({{ with_model_level('completed') }}) as positions
where level is not null
