-- The set of curves for each population that has e0 or child mortality. The user's curves come before the shipped
-- ones; then the population's own sex, the nearest area, its own residence, and the nearest period.
with

curve_sets as (
    select
        curve_set_id,
        curve_source,
        {{ curve_keys() | join(', ') }},
        open_age,
        (period_start + period_end) / 2e0 as mid_year,
        min(lowest_e0) as lowest_e0,
        max(highest_e0) as highest_e0
    from {{ ref('available_state_curves') }}
    group by curve_set_id, curve_source, {{ curve_keys() | join(', ') }}, open_age, period_start, period_end
),

settings as ({{ settings_for(ref('model_entries'), texts=['curve_source', 'curve_area']) }}),

entries as (
    select
        populations.*,
        settings.curve_source as wanted_source,
        coalesce(spellings.area, nullif(settings.curve_area, 'nearest')) as wanted_area,
        {{ parent_of('populations') }} as parent
    from settings
    inner join {{ ref('populations') }} as populations on settings.population_id = populations.population_id
    left join {{ ref('area_names') }} as spellings on {{ name_alias('settings.curve_area') }} = spellings.alias
    where settings.curve_source != 'none'
),

grandparents as (
    select
        parents.area as parent,
        {{ parent_of('parents') }} as grandparent
    from (select distinct
        parent as area,
        cast(null as string) as parent_area
    from entries) as parents
),

lineages as (
    select
        entries.*,
        steps.steps_up,
        case
            when wanted_area is not null then case when steps.steps_up = 1 then wanted_area end
            when steps.steps_up = 0 then entries.area
            when steps.steps_up = 1 then entries.parent
            else grandparents.grandparent
        end as curve_area
    from entries
    left join grandparents on entries.parent = grandparents.parent
    cross join {{ whole_numbers('steps_up', 0, 2) }} as steps
),

matches as (
    select
        lineages.population_id,
        lineages.sex,
        curve_sets.curve_set_id,
        curve_sets.curve_source,
        curve_sets.area as curve_area,
        curve_sets.residence as curve_residence,
        curve_sets.sex as curve_sex,
        curve_sets.open_age,
        curve_sets.lowest_e0,
        curve_sets.highest_e0
    from lineages
    inner join curve_sets on lineages.curve_area = curve_sets.area
    where
        -- District names repeat, so a population's own curves must have its parent too.
        (steps_up > 0 or {{ parent_of('curve_sets') }} is not distinct from lineages.parent)
        and coalesce(curve_sets.dataset, lineages.dataset) = lineages.dataset
        and curve_sets.scenario in (lineages.scenario, 'base')
        and curve_sets.residence in (lineages.residence, 'total')
        and curve_sets.sex in (lineages.sex, 'both')
        and case wanted_source
            when 'best' then curve_sets.curve_source != 'printed'
            else curve_sets.curve_source = wanted_source
        end
    qualify row_number() over (
        partition by lineages.population_id
        order by
            curve_sets.dataset is null,
            curve_sets.sex != lineages.sex,
            steps_up,
            curve_sets.residence != lineages.residence,
            curve_sets.scenario != lineages.scenario,
            curve_sets.curve_source != 'given',
            curve_sets.parent_area is not null,
            abs(curve_sets.mid_year - {{ mid_year('lineages') }}),
            curve_sets.curve_set_id
    ) = 1
)

-- A population that asked for particular curves and has none is kept, to be reported.
select
    entries.population_id,
    entries.sex,
    entries.wanted_source,
    entries.wanted_area,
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
