-- Child mortality that is far from its anchor's, which is brought to the same year along India's trend. A rate per
-- cent, one per 1,000 children and one from a register are all far too low. A standard error is taken as an answer.
-- Districts of the Annual Health Survey lie between 0.4 and 3 times their state; states differ more within a country.
with

compared as (
    select
        choices.population_id,
        choices.anchor_area,
        entries.child_error,
        positions.entry as under_five_q,
        exp(
            levels.departure - {{ yearly_fall_in_child_mortality() }}
            * (entries.entry_year - (choices.anchor_start + choices.anchor_end + 1) / 2e0)
        ) as expected_q,
        positions.entry / expected_q as ratio,
        case when choices.is_from_country then 0.2e0 else 0.4e0 end as lowest_ratio
    from {{ ref('anchor_choices') }} as choices
    inner join {{ ref('anchored_positions') }} as positions on choices.population_id = positions.population_id
    inner join {{ ref('model_entries') }} as entries on choices.population_id = entries.population_id
    inner join {{ ref('anchors') }} as levels on choices.anchor_id = levels.anchor_id and levels.measure = 'level'
    where positions.e0 is null
)

select
    population_id,
    anchor_area,
    under_five_q,
    expected_q,
    ratio < 0.2e0 and child_error is null as is_unbelievable,
    -- The limits must reach the anchor's level, and as far beyond as districts lie about it.
    case
        when child_error is null then expected_q * exp(sign(1 - ratio) * {{ spread_of_districts_child_mortality() }})
    end as furthest_q
from compared
where ratio not between lowest_ratio and 3
