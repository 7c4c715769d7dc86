-- The method needs a shipped anchor, or another population's deaths or life table, for the area or one above it.
-- Whether such a table is fit to be an anchor is known only once it is built.
with

places as (
    select * from {{ ref('lending_areas') }}
    where anchor_source != 'none'
),

offered as (
    select
        'given' as source,
        populations.population_id,
        populations.dataset,
        populations.scenario,
        areas.area_id,
        populations.residence,
        populations.sex,
        populations.period_start,
        populations.period_end
    from {{ ref('populations') }} as populations
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
    where
        populations.population_id in (
            select owners.population_id from {{ ref('input_owners') }} as owners
            where owners.input_table in ('deaths', 'death_rates', 'life_tables')
        )
    union all
    select
        'shipped' as source,
        null as population_id,
        null as dataset,
        'base' as scenario,
        area_id,
        residence,
        sex,
        period_start,
        period_end
    from {{ ref('shipped_levels') }}
),

served as (
    select distinct places.population_id
    from places
    inner join offered on places.lender_id = offered.area_id
    where {{ may_anchor('places', 'offered') }} and (offered.sex in (places.sex, 'both') or places.sex = 'both')
)

select
    places.population_id,
    'state_anchored' as method,
    cast(null as string) as variant,
    case when served.population_id is null then 'no_anchor' end as obstacle
from places
left join served on places.population_id = served.population_id
where places.steps_up = 0
