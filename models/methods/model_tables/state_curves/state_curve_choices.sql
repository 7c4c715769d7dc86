-- The set of curves for each population that has e0 or child mortality. The user's curves come before the shipped
-- ones; then the population's own sex, the nearest area, a series that spans three years of e0 or more, its own
-- residence, and the nearest period.
with

curve_sets as (
    select
        curve_set_id,
        curve_source,
        {{ curve_keys() | join(', ') }},
        area_id,
        open_age,
        period_start,
        period_end,
        min(lowest_e0) as lowest_e0,
        max(highest_e0) as highest_e0
    from {{ ref('available_state_curves') }}
    group by curve_set_id, curve_source, {{ curve_keys() | join(', ') }}, area_id, open_age, period_start, period_end
),

places as (
    select
        places.*,
        eligible.obstacle,
        places.curve_source as wanted_source,
        coalesce(spellings.area, nullif(places.curve_area, 'nearest')) as wanted_area
    from {{ ref('state_curves__eligible') }} as eligible
    inner join {{ ref('lending_areas') }} as places on eligible.population_id = places.population_id
    left join {{ ref('area_names') }} as spellings on {{ name_alias('places.curve_area') }} = spellings.alias
),

entries as (
    select * from places
    where steps_up = 0
),

-- Curves that a setting names count as a parent's.
lineages as (
    select
        population_id,
        steps_up,
        lender_id
    from places
    where wanted_area is null and obstacle is null
    union all
    select distinct
        entries.population_id,
        1 as steps_up,
        curve_sets.area_id as lender_id
    from entries
    inner join curve_sets on entries.wanted_area = curve_sets.area
),

matches as (
    select
        lineages.population_id,
        lineages.steps_up,
        curve_sets.curve_set_id,
        curve_sets.curve_source,
        curve_sets.area as curve_area,
        curve_sets.residence as curve_residence,
        curve_sets.sex as curve_sex,
        curve_sets.open_age,
        curve_sets.lowest_e0,
        curve_sets.highest_e0
    from lineages
    inner join entries on lineages.population_id = entries.population_id
    inner join curve_sets on lineages.lender_id = curve_sets.area_id
    where
        coalesce(curve_sets.dataset, entries.dataset) = entries.dataset
        and curve_sets.scenario in (entries.scenario, 'base')
        and curve_sets.residence in (entries.residence, 'total')
        and curve_sets.sex in (entries.sex, 'both')
        and case entries.wanted_source
            when 'best' then curve_sets.curve_source != 'printed'
            else curve_sets.curve_source = entries.wanted_source
        end
    qualify row_number() over (
        partition by lineages.population_id
        order by
            curve_sets.dataset is null,
            curve_sets.sex != entries.sex,
            lineages.steps_up,
            coalesce(curve_sets.curve_source = 'fitted' and curve_sets.highest_e0 - curve_sets.lowest_e0 < 3, false),
            curve_sets.residence != entries.residence,
            curve_sets.scenario != entries.scenario,
            curve_sets.curve_source != 'given',
            curve_sets.parent_area is not null,
            abs({{ period_midpoint('curve_sets') }} - {{ period_midpoint('entries') }}),
            curve_sets.curve_set_id
    ) = 1
)

-- A population that asked for particular curves and has none is kept, to be reported.
select
    entries.population_id,
    entries.sex,
    entries.wanted_source,
    entries.wanted_area,
    matches.steps_up,
    matches.curve_set_id,
    matches.curve_source,
    matches.curve_area,
    matches.curve_residence,
    matches.curve_sex,
    matches.open_age,
    matches.lowest_e0,
    matches.highest_e0
from entries
left join matches on entries.population_id = matches.population_id
where matches.curve_set_id is not null or entries.wanted_area is not null or entries.wanted_source != 'best'
