-- Populations without an anchor, with a weak one, or with figures that no anchored table has.
{% set method = 'state_anchored' %}
with

-- One that has deaths or two censuses of its own does not miss an anchor.
provided as (
    select population_id from {{ ref('anchor_choices') }}
    union all
    select population_id from {{ ref('observed_tables') }}
    union all
    select population_id from {{ ref('census_pairs') }}
),

unanchored as (
    select
        *,
        concat_ws(' or ', area, area_above) as areas
    from {{ ref('lending_areas') }}
    where
        steps_up = 0 and anchor_source != 'none'
        and population_id not in (select provided.population_id from provided)
),

built as (
    select population_id from {{ ref('state_anchored__schedules') }}
    where age = 0
),

choices as (
    select
        choices.*,
        concat_ws('-', choices.anchor_start, nullif(choices.anchor_end, choices.anchor_start)) as anchor_period,
        doubted.caution as anchor_caution,
        positions.e0,
        positions.entry as under_five_q,
        built.population_id is not null as is_built
    from {{ ref('anchor_choices') }} as choices
    left join {{ ref('anchored_positions') }} as positions on choices.population_id = positions.population_id
    left join {{ ref('doubted_observed_tables') }} as doubted on choices.anchor_table_id = doubted.table_id
    left join built on choices.population_id = built.population_id
),

empty_groups as (
    select
        choices.*,
        anchors.age
    from choices
    inner join {{ ref('anchors') }} as anchors on choices.anchor_id = anchors.anchor_id
    where choices.is_built and anchors.measure = 'hazard' and anchors.departure is null
),

-- Tables in the input that would have been the anchor, had they been fit for it.
unfit as (
    select
        places.population_id,
        parents.area,
        parents.period,
        quotable.population_id is not null as is_quotable
    from {{ ref('lending_areas') }} as places
    inner join {{ ref('area_hierarchy') }} as areas
        on places.lender_id = areas.area_id and places.dataset = areas.dataset
    inner join {{ ref('populations') }} as parents on {{ same_area('parents', 'areas') }}
    left join {{ ref('quotable_observed_tables') }} as quotable on parents.population_id = quotable.population_id
    left join choices on places.population_id = choices.population_id
    where
        places.steps_up = 1
        and places.anchor_source in ('best', 'given')
        and parents.sex in (places.sex, 'both')
        and parents.residence in (places.residence, 'total')
        and parents.scenario in (places.scenario, 'base')
        and coalesce(choices.steps_up, 2) > 0
        and (
            choices.steps_up is distinct from 1
            or abs(places.entry_year - {{ period_midpoint('parents') }}) <= choices.years_apart
        )
        and parents.population_id in (select tables.population_id from {{ ref('observed_tables') }} as tables)
        and parents.population_id not in (
            select anchors.population_id from {{ ref('anchors') }} as anchors
            where anchors.population_id is not null
        )
    qualify row_number() over (partition by places.population_id order by parents.population_id) = 1
)

{{ finding('warning', 'no_anchor',
    'No life table of {areas} within {anchor_max_years} years can
    serve as an anchor, so only general models are used. Give an Indian state as parent_area, or a life table of the
    parent in the same dataset.', 'unanchored', method=method) }}
union all
{{ finding('warning', 'anchor_is_india',
    'The state has no anchor for this period, so the pattern of {anchor_area} is used and the limits are wide. Give a life
    table or death rates of the state if there are any.', 'choices', 'is_built and is_from_country', method=method) }}
union all
{{ finding('warning', 'parent_in_doubt',
    'Adult mortality is borrowed from {anchor_area} in {anchor_period}, whose caution is: {anchor_caution}',
    'choices', 'is_built and anchor_caution is not null', method=method) }}
union all
{{ finding('warning', 'distant_anchor',
    'The anchor, {anchor_area} in {anchor_period}, is {years_apart:0} years away, and child mortality cannot
    show what happened to adults in between. Give a nearer life table of {anchor_area}.',
    'choices', 'is_built and years_apart > 10', method=method) }}
union all
{{ finding('warning', 'child_mortality_under_fifth_of_anchor',
    'Under-five mortality of {1000 * under_five_q:1} per 1000 is under a fifth of the {1000 * expected_q:1} expected from
    {anchor_area}. Check that it is per 1,000 births, and not from a register that misses deaths. If it is right, give
    its standard error.', ref('child_mortality_departures'), 'is_unbelievable', method=method) }}
union all
{{ finding('warning', 'child_mortality_far_from_anchor',
    'Under-five mortality of {1000 * under_five_q:1} per 1000 is far from the {1000 * expected_q:1} expected from
    {anchor_area}, and moves adult mortality with it. Check its unit and its source. If it rests on few deaths, give its
    standard error or pool more years.', ref('child_mortality_departures'), 'not is_unbelievable', method=method) }}
union all
{{ finding('warning', 'own_table_differs',
    'The measured table of this population for {anchor_start}-{anchor_end} has an e0 of about {own_e0:1}, and the figures
    given lead to {e0:1}. Compare the two sources.', ref('own_table_gaps'), method=method) }}
union all
{{ finding('warning', 'anchor_without_deaths',
    'The anchor, {anchor_area} in {anchor_period}, has no deaths at age {age}. The model serves as it is at
    such ages. An anchor that pools more years is safer.', 'empty_groups', age='age', method=method, once=true) }}
union all
{{ finding('warning', 'unfit_anchor',
    'The table of {area} in {period} cannot be an anchor. That takes a group starting at 0, one at 5, an open group at 60
    or above, and under-five mortality of 1 to 700 per 1000.', 'unfit', 'is_quotable', method=method) }}
union all
{{ finding('warning', 'unfit_anchor',
    'The table of {area} in {period} may not be quoted, so it is not used as an anchor. Its caution says what it needs.',
    'unfit', 'not is_quotable', method=method) }}
union all
{{ finding('warning', 'outside_model_range',
    'The e0 or child mortality given is outside the range of the log-quadratic model, so state_anchored gives no table.
    Check the figure.', 'choices', 'under_five_q is null', method=method) }}
union all
{{ finding('warning', 'e0_contradicts_child_mortality',
    'No plausible adult mortality joins under-five mortality of {1000 * under_five_q:1} per 1000 to an e0 of {e0}, so
    state_anchored gives no table. Check both figures, or give only one.',
    'choices', 'under_five_q is not null and not is_built', method=method) }}
