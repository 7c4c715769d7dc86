-- Without a reference, what e5 itself shows: a rural part that outlives its towns, which few do by more than two years,
-- and an area further from its siblings than areas under one parent lie.
{% set occasion = ['dataset', 'scenario', 'period_start', 'period_end', 'sex'] %}
with

tables as (
    select
        populations.population_id,
        populations.{{ occasion | join(', populations.') }},
        populations.parent_area,
        populations.area,
        populations.residence,
        levels.e5,
        levels.own_variance
    from {{ ref('level_departures') }} as levels
    inner join {{ ref('populations') }} as populations on levels.population_id = populations.population_id
    where not levels.has_reference and levels.e5 is not null
),

siblings as (
    select
        {{ occasion | join(', ') }},
        parent_area,
        residence,
        median(e5) as usual_e5
    from tables
    where parent_area is not null
    group by {{ occasion | join(', ') }}, parent_area, residence
    having count(*) >= 5
),

parts as (
    select * from tables
    where residence != 'total'
),

contrasts as (
    select
        own.population_id,
        case when own.residence = 'rural' then 1 else -1 end * (own.e5 - other_part.e5) as rural_lead,
        rural_lead / sqrt(1.21e0 + own.own_variance + other_part.own_variance) as residence_score,
        own.e5 - siblings.usual_e5 as sibling_lead,
        abs(sibling_lead) - 3 * sqrt(own.own_variance) > 12 as is_unlike_siblings
    from tables as own
    left join parts as other_part
        on
            {{ same('own', 'other_part', occasion + ['area']) }}
            and own.parent_area is not distinct from other_part.parent_area
            and other_part.residence = case own.residence when 'rural' then 'urban' when 'urban' then 'rural' end
    left join siblings on {{ same('own', 'siblings', occasion + ['parent_area', 'residence']) }}
)

select * from contrasts
where residence_score > 0 or is_unlike_siblings
