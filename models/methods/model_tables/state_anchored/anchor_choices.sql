-- Each population's anchor: the nearest area, the input before the shipped ones, the same sex, the nearest in time.
-- Its weight halves every 20 years, and an anchor of the population's own residence is worth 5 years.
with

anchors as (
    select
        *,
        {{ is_state('area') }} as has_state_name,
        min(coalesce(parent_area, '')) over by_name = max(coalesce(parent_area, '')) over by_name as has_own_name
    from {{ ref('anchors') }}
    where measure = 'e0'
    window by_name as (partition by dataset, area)
)

select
    places.population_id,
    places.area,
    places.sex,
    places.steps_up,
    anchors.anchor_id,
    anchors.source as anchor_source,
    anchors.area as anchor_area,
    anchors.residence as anchor_residence,
    anchors.sex as anchor_sex,
    anchors.period_start as anchor_start,
    anchors.period_end as anchor_end,
    anchors.departure as e0_departure,
    abs(places.entry_year - {{ period_midpoint('anchors') }}) as years_apart,
    power(0.5e0, years_apart / 20) as weight
from {{ ref('anchor_places') }} as places
inner join anchors on places.anchor_area = anchors.area
where
    case
        when places.steps_up = 0 then anchors.parent_area is not distinct from nullif(places.parent_area, 'India')
        -- A district can be a parent too, but not under a name that a state or another district has.
        else anchors.parent_area is null or (anchors.has_own_name and not anchors.has_state_name)
    end
    and places.anchor_source in ('best', anchors.source)
    and coalesce(anchors.dataset, places.dataset) = places.dataset
    and anchors.scenario in (places.scenario, 'base')
    and anchors.residence in (places.residence, 'total')
    and anchors.sex in (places.sex, 'both')
    and anchors.population_id is distinct from places.population_id
    and abs(places.entry_year - {{ period_midpoint('anchors') }}) <= places.anchor_max_years
qualify row_number() over (
    partition by places.population_id
    order by
        places.steps_up asc,
        anchors.source = 'given' desc,
        anchors.sex = places.sex desc,
        abs(places.entry_year - {{ period_midpoint('anchors') }})
        - case when anchors.residence = places.residence then 5 else 0 end asc,
        anchors.scenario = places.scenario desc,
        anchors.period_end desc,
        anchors.anchor_id asc
) = 1
