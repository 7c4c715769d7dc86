-- Departures that show only beside a population's fellows, whose errors it shares: the other sex, the other residence,
-- and the other areas under its parent. Areas with under five siblings are taken together, level by level.
-- Differences between pairs of SRS tables vary by about 1.1 years of e5.
{% set occasion = ['dataset', 'scenario', 'period_start', 'period_end'] %}
with

departures as (
    select
        populations.*,
        areas.area_id,
        areas.depth,
        case
            when count(*) over (
                partition by
                    populations.{{ (occasion + ['residence', 'sex']) | join(', populations.') }}, areas.above_id
            ) >= 5 then coalesce(areas.above_id, 0)
            else 0
        end as pool_id,
        levels.e5_excess,
        levels.e5_error,
        levels.own_variance,
        1 / (power(levels.e5_error, 2) + levels.own_variance) as weight
    from {{ ref('level_departures') }} as levels
    inner join {{ ref('populations') }} as populations on levels.population_id = populations.population_id
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
    where levels.has_reference
),

siblings as (
    select
        {{ occasion | join(', ') }},
        depth,
        pool_id,
        residence,
        sex,
        sum(weight * e5_excess) / sum(weight) as pooled_excess,
        pooled_excess / sqrt(power(min(e5_error), 2) + 1 / sum(weight)) as pooled_score
    from departures
    group by {{ occasion | join(', ') }}, depth, pool_id, residence, sex
    having count(*) >= 5
)

select
    own.population_id,
    -- An epidemic can strike one sex or the towns harder, so the higher of a pair must itself be above expectation.
    case
        when own.e5_excess > 1
            then (own.e5_excess - other_sex.e5_excess) / sqrt(1.21e0 + own.own_variance + other_sex.own_variance)
    end as sex_score,
    case when own.residence = 'rural' then 1 else -1 end * (own.e5_excess - other_part.e5_excess) as rural_lead,
    case
        when greatest(own.e5_excess, other_part.e5_excess) > 0.5e0 and least(own.e5_excess, other_part.e5_excess) < 0
            then rural_lead / sqrt(1.21e0 + own.own_variance + other_part.own_variance)
    end as residence_score,
    -- An area shares its siblings' fault unless it has deaths enough to show that it does not.
    case
        when own.e5_excess + 2 * sqrt(own.own_variance) > siblings.pooled_excess * 2 / 3 then siblings.pooled_score
    end as sibling_score
from departures as own
left join departures as other_sex
    on
        own.sexes_id = other_sex.sexes_id
        and other_sex.sex = case own.sex when 'male' then 'female' when 'female' then 'male' end
left join departures as other_part
    on
        {{ same('own', 'other_part', occasion + ['area', 'sex']) }}
        and own.parent_area is not distinct from other_part.parent_area
        and other_part.residence = case own.residence when 'rural' then 'urban' when 'urban' then 'rural' end
left join siblings on {{ same('own', 'siblings', occasion + ['depth', 'pool_id', 'residence', 'sex']) }}
