-- 95% limits from errors of ln e(x) measured out of sample. Their variance grows with each step from the area to its
-- anchor, and as the anchor's weight falls with time. A table held to a given e0 has none.
with

spreads as (
    select
        tables.table_id,
        errors.age,
        exp(1.96e0 * sqrt(
            greatest(errors.same_area_variance, choices.steps_up * errors.parent_variance)
            + (1 - choices.weight) * errors.time_variance
        )) as spread
    from {{ ref('anchored_positions') }} as positions
    inner join {{ ref('anchor_choices') }} as choices on positions.population_id = choices.population_id
    inner join {{ ref('estimated_tables') }} as tables
        on positions.population_id = tables.population_id and tables.method = 'state_anchored'
    inner join {{ ref('anchor_errors') }} as errors on positions.given_measure = errors.entry
    where positions.e0 is null
)

select
    spreads.table_id,
    spreads.age,
    ages.ex / spreads.spread as ex_lower,
    ages.ex * spreads.spread as ex_upper
from spreads
inner join {{ ref('estimated_table_ages') }} as ages on spreads.table_id = ages.table_id and spreads.age = ages.age
