-- Each population's anchor, from the nearest area that has one. The input and the shipped anchors each put one forward:
-- of the same sex, and nearest in time, where the same residence is worth 5 years. The nearer in time of the two is
-- taken, and the input's if they tie. Its weight halves every 20 years.
with

nominees as (
    select
        places.population_id,
        places.area,
        places.sex,
        places.steps_up,
        anchors.anchor_id,
        anchors.table_id as anchor_table_id,
        anchors.source as anchor_source,
        anchors.area_id as anchor_area_id,
        anchors.area as anchor_area,
        anchors.residence as anchor_residence,
        anchors.sex as anchor_sex,
        anchors.period_start as anchor_start,
        anchors.period_end as anchor_end,
        anchors.departure as e0_departure,
        abs(places.entry_year - {{ period_midpoint('anchors') }}) as years_apart
    from {{ ref('state_anchored__eligible') }} as eligible
    inner join {{ ref('lending_areas') }} as places on eligible.population_id = places.population_id
    inner join {{ ref('anchors') }} as anchors on places.lender_id = anchors.area_id and anchors.measure = 'e0'
    where eligible.obstacle is null and {{ may_anchor('places', 'anchors') }} and anchors.sex in (places.sex, 'both')
    qualify row_number() over (
        partition by places.population_id, anchors.source
        order by
            places.steps_up asc,
            anchors.sex = places.sex desc,
            abs(places.entry_year - {{ period_midpoint('anchors') }})
            - case when anchors.residence = places.residence then 5 else 0 end asc,
            anchors.scenario = places.scenario desc,
            anchors.period_end desc,
            anchors.anchor_id asc
    ) = 1
)

select
    *,
    power(0.5e0, years_apart / 20) as weight,
    steps_up > 0 and anchor_area_id in (
        select {{ area_id('null', 'known.area') }} from {{ ref('known_areas') }} as known
        where known.area_above is null
    ) as is_from_country
from nominees
qualify row_number() over (partition by population_id order by steps_up, years_apart, anchor_source != 'given') = 1
