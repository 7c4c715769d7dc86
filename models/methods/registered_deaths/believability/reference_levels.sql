-- The life table that each population with deaths is set against: of its own area, else of the nearest area above that
-- has one, supplied or shipped, within 25 years. It is moved in time along India's trend. Its errors (standard
-- deviations of e5 and of ln under-five mortality) are those of SRS tables about one another, rounded up.
with

subjects as (
    select
        populations.population_id,
        populations.dataset,
        populations.scenario,
        populations.residence,
        populations.sex,
        {{ period_midpoint('populations') }} as midpoint,
        areas.area_id,
        areas.above_id,
        areas.two_above_id,
        areas.depth
    from {{ ref('observed_tables') }} as tables
    inner join {{ ref('populations') }} as populations on tables.population_id = populations.population_id
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
    where tables.method = 'death_rates' and tables.variant = 'recorded'
),

known_tables as (
    select
        populations.dataset,
        populations.scenario,
        areas.area_id,
        populations.area,
        populations.residence,
        populations.sex,
        {{ period_midpoint('populations') }} as midpoint,
        levels.e5,
        levels.e60,
        levels.e70,
        levels.under_five_q
    from {{ ref('observed_levels') }} as levels
    inner join {{ ref('populations') }} as populations on levels.population_id = populations.population_id
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
    where levels.method = 'supplied' and levels.e5 is not null and not {{ is_implausible_e0('levels.e0') }}
    union all
    select
        null as dataset,
        'base' as scenario,
        levels.area_id,
        levels.area,
        levels.residence,
        levels.sex,
        levels.midpoint,
        levels.e5,
        at_60.ex as e60,
        at_70.ex as e70,
        levels.under_five_q
    from {{ ref('shipped_levels') }} as levels
    {% for age in [60, 70] %}
        left join {{ ref('shipped_life_tables') }} as at_{{ age }}
            on
                {{ same('levels', 'at_' ~ age, ['area_id', 'residence', 'sex', 'midpoint']) }}
                and at_{{ age }}.age = {{ age }}
    {% endfor %}
),

places as (
    {% for place in ['area_id', 'above_id', 'two_above_id'] %}
        select
            population_id,
            dataset,
            scenario,
            residence,
            sex,
            midpoint,
            depth,
            {{ place }} as area_id,
            {{ loop.index0 }} as steps_up
        from subjects
        where {{ place }} in (select known_tables.area_id from known_tables)
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- Thousands of villages share one choice, so it is made once.
{% set keys = ['dataset', 'scenario', 'area_id', 'residence', 'sex', 'midpoint'] %}
wanted as (select distinct {{ keys | join(', ') }} from places),

nearest as (
    select
        wanted.*,
        known.area as reference_area,
        known.e5,
        known.e60,
        known.e70,
        known.under_five_q,
        wanted.midpoint - known.midpoint as years_later,
        case when known.residence = wanted.residence then 0e0 else 1e0 end as other_residence,
        power(0.08e0 * years_later, 2) + power(1.8e0 * other_residence, 2) as added_variance
    from wanted
    inner join known_tables as known on wanted.area_id = known.area_id and wanted.sex = known.sex
    where
        coalesce(known.dataset, wanted.dataset) = wanted.dataset
        and known.scenario in (wanted.scenario, 'base')
        and known.residence in (wanted.residence, 'total')
        and abs(wanted.midpoint - known.midpoint) <= 25
    qualify row_number() over (
        partition by wanted.{{ keys | join(', wanted.') }}
        order by
            added_variance asc, known.dataset asc nulls last, known.scenario = 'base',
            known.midpoint desc, known.e5 asc
    ) = 1
)

select
    places.population_id,
    nearest.reference_area,
    places.steps_up = 0 as is_own_area,
    nearest.e5 + {{ yearly_gain_in_e5() }} * nearest.years_later as e5,
    nearest.e60 + {{ yearly_gain_in_e5() }} / 2 * nearest.years_later as e60,
    nearest.e70 + {{ yearly_gain_in_e5() }} / 3 * nearest.years_later as e70,
    nearest.under_five_q * exp(-{{ yearly_fall_in_child_mortality() }} * nearest.years_later) as under_five_q,
    -- States differ more within a country than districts do within a state.
    sqrt(
        power(case when places.steps_up = 0 then 1.3e0 when places.steps_up < places.depth then 1.9e0 else 2.3e0 end, 2)
        + nearest.added_variance
    ) as e5_error,
    sqrt(
        power(
            case
                when places.steps_up = 0 then 0.2e0
                when places.steps_up < places.depth then {{ spread_of_districts_child_mortality() }}
                else 0.55e0
            end,
            2
        )
        + power(0.015e0 * nearest.years_later, 2) + power(0.35e0 * nearest.other_residence, 2)
    ) as child_error
from places
inner join nearest on {{ same('places', 'nearest', keys) }}
qualify places.steps_up = min(places.steps_up) over (partition by places.population_id)
