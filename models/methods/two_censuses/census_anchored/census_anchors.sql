-- What each pair of censuses is compared with: the nearest whole around it that has the same two censuses and a life
-- table within ten years. Two tables on either side of the period are interpolated. Of two sources within three years,
-- the input comes before the shipped tables; a table of the population's own residence is worth five years.
{% set choice = 'population_id, whole_id, source, table_scenario' %}
with

pairs as (
    select
        populations.*,
        areas.area_id,
        areas.above_id,
        areas.two_above_id,
        {{ period_midpoint('populations') }} as midpoint
    from {{ ref('census_projection__eligible') }} as eligible
    inner join {{ ref('populations') }} as populations on eligible.population_id = populations.population_id
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
    where eligible.obstacle is null
),

settings as ({{ settings_for('pairs', texts=['anchor_source'], numbers=['anchor_max_years']) }}),

wholes as (
    select
        pairs.population_id,
        pairs.dataset,
        pairs.scenario,
        pairs.sex,
        pairs.midpoint,
        steps.steps_up,
        whole.population_id as whole_id,
        whole.area_id,
        whole.residence,
        whole.residence = pairs.residence as has_own_residence
    from pairs
    cross join {{ whole_numbers('steps_up', 0, 2) }} as steps
    inner join pairs as whole
        on
            whole.area_id
            = case steps.steps_up when 0 then pairs.area_id when 1 then pairs.above_id else pairs.two_above_id end
            and {{ same('pairs', 'whole', ['dataset', 'period_start', 'period_end', 'sex']) }}
    where
        whole.scenario in (pairs.scenario, 'base')
        and (whole.residence = pairs.residence or whole.residence = 'total')
        and (steps.steps_up > 0 or whole.residence != pairs.residence)
    qualify
        row_number() over (
            partition by pairs.population_id, steps.steps_up, whole.residence
            order by whole.scenario = 'base', whole.population_id
        ) = 1
),

life_tables as (
    select
        'given' as source,
        tables.table_id,
        populations.dataset,
        populations.scenario,
        areas.area_id,
        populations.residence,
        populations.sex,
        populations.period_start,
        populations.period_end
    from {{ ref('quotable_observed_tables') }} as tables
    inner join {{ ref('populations') }} as populations on tables.population_id = populations.population_id
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
    where
        tables.first_age = 0 and tables.open_age >= 60
        and populations.area in (select pairs.area from pairs)
    union all
    select
        'shipped' as source,
        {{ shipped_table_id() }} as table_id,
        null as dataset,
        'base' as scenario,
        area_id,
        residence,
        sex,
        period_start,
        period_end
    from {{ ref('shipped_levels') }}
),

near as (
    select
        wholes.population_id,
        wholes.whole_id,
        wholes.steps_up,
        wholes.has_own_residence,
        life_tables.source,
        life_tables.scenario as table_scenario,
        life_tables.table_id,
        life_tables.period_start,
        life_tables.period_end,
        {{ period_midpoint('life_tables') }} - wholes.midpoint as years_later
    from wholes
    inner join settings on wholes.population_id = settings.population_id
    inner join life_tables on {{ same('wholes', 'life_tables', ['area_id', 'residence', 'sex']) }}
    where
        settings.anchor_source in ('best', life_tables.source)
        and coalesce(life_tables.dataset, wholes.dataset) = wholes.dataset
        and life_tables.scenario in (wholes.scenario, 'base')
        and abs({{ period_midpoint('life_tables') }} - wholes.midpoint) <= least(settings.anchor_max_years, 10)
),

either_side as (
    select * from near
    qualify
        row_number() over (partition by {{ choice }}, years_later > 0 order by abs(years_later), table_id) = 1
),

weighted as (
    select
        *,
        max(years_later) over by_choice - min(years_later) over by_choice as span,
        case when span > 0 then 1 - abs(years_later) / span else 1e0 end as weight,
        case when span > 0 then 0e0 else abs(years_later) end as years_away
    from either_side
    window by_choice as (partition by {{ choice }})
),

chosen as (
    select * from weighted
    where weight > 0
    qualify dense_rank() over (
        partition by population_id
        order by
            steps_up asc,
            greatest(years_away, 3) - case when has_own_residence then 5 else 0 end asc,
            source = 'given' desc,
            table_scenario = 'base' asc,
            whole_id asc
    ) = 1
),

compared as (
    select
        population_id,
        max(steps_up) > 0 as has_censuses_above
    from wholes
    group by population_id
)

-- A population whose wholes have censuses and no table keeps a row, with nothing chosen.
select
    compared.population_id,
    compared.has_censuses_above,
    chosen.whole_id,
    chosen.steps_up,
    chosen.has_own_residence,
    chosen.source,
    chosen.table_id,
    chosen.period_start,
    chosen.period_end,
    chosen.weight,
    chosen.years_away
from compared
left join chosen on compared.population_id = chosen.population_id
