-- Tables that the curves cannot give or give doubtfully, and points left out of a fit.
{% set coefficients = ['qx_b0', 'qx_b1', 'qx_b2', 'qx_b3', 'ex_b0', 'ex_b1', 'ex_b2', 'ex_b3'] %}
with

entries as (select * from {{ ref('state_curve_entries') }}),

impossible as (
    select
        ages.*,
        entries.e0,
        entries.curve_source,
        entries.curve_area
    from {{ ref('state_curve_probabilities') }} as ages
    inner join entries on ages.population_id = entries.population_id
    where ages.is_impossible
),

tables as (
    select
        closures.*,
        'state_curves' as method,
        entries.sex,
        entries.curve_sex,
        entries.curve_source,
        entries.curve_area,
        entries.open_age,
        entries.lowest_e0,
        entries.highest_e0,
        greatest(entries.lowest_e0 - closures.e0, closures.e0 - entries.highest_e0) as years_outside,
        -- The shipped curves are read for every district unasked, and near their tables the limits say enough.
        case when entries.curve_source = 'shipped' then {{ curve_reach() }} else 0.01e0 end as allowance,
        closures.variant = 'coherent' and entries.given_e0 is null
        and {{ id_of(['closures.population_id', "'state_curves'", 'closures.variant']) }} not in (
            select limits.table_id from {{ ref('state_curves__limits') }} as limits
        ) as lacks_limits
    from {{ ref('state_curve_closures') }} as closures
    inner join entries on closures.population_id = entries.population_id
),

dropped as (
    select
        population_id,
        sex,
        age,
        dropped_as,
        {{ ordered_text('measure', ', ', 'measure') }} as measures
    from {{ ref('state_curve_points') }}
    where dropped_as is not null
    group by population_id, sex, age, dropped_as
)

{{ finding('warning', 'no_state_curves',
    "The settings ask for curves that do not exist (curve_source {wanted_source}, curve_area
    {coalesce(wanted_area, 'nearest')}), so there is no state_curves table. Check the name, or give that area's life
    tables for three periods or more (with series_source all, its death rates).", ref('state_curve_choices'), 'curve_set_id is null', method='state_curves') }}
union all
{{ finding('warning', 'outside_curves',
    'The {curve_source} curves of {curve_area} give no plausible e0 for this entry (e0 {e0:1}, child mortality
    {1000 * child_q:1} per 1000), so there is no state_curves table. Give e0, or use another method.',
    'entries', 'not coalesce(e0 between 15 and 100, false)', method='state_curves') }}
union all
{{ finding('warning', 'missing_curve',
    'The {curve_source} curves of {curve_area} give no q at age {age}, so there is no state_curves table. Give that q
    as the parameter qx.', 'impossible', 'qx is null', age='age', method='state_curves', once=true) }}
union all
{{ finding('warning', 'impossible_curve_value',
    'At e0 = {e0:1}, q at age {age} comes out as {qx:5} with the {curve_source} curves of {curve_area}, so there is no
    state_curves table. Fit curves to tables near this e0, or give that q as the parameter qx.',
    'impossible', 'qx is not null', age='age', method='state_curves', once=true) }}
union all
{{ finding('warning', 'e0_out_of_reach',
    "No {variant} table from the {curve_source} curves of {curve_area} has e0 = {e0:1}: it would leave {remaining_ex:1}
    years at age {open_age}. {case when is_scaled then 'Check that e0 and child mortality suit each other'
    else 'Use the coherent table with curve_closure at best, which scales mortality to fit' end}.",
    'tables', 'not is_closed', of_table=true) }}
union all
{{ finding('warning', 'outside_fitted_range',
    'e0 = {e0:1} is {years_outside:2} years outside the {lowest_e0:1} to {highest_e0:1} of the {curve_source} curves of
    {curve_area}, so the age pattern is extrapolated; state_curve_readings shows where a fallback form was needed.
    Prefer another method, or fit curves to tables near this e0.',
    'tables', 'is_closed and years_outside > allowance', of_table=true) }}
union all
{{ finding('warning', 'curves_without_limits',
    'e0 comes from child mortality through the {curve_source} curves of {curve_area}, whose error at e0 = {e0:1} has not
    been measured. Give e0, or use another method.', 'tables', 'is_closed and lacks_limits', of_table=true) }}
union all
{{ finding('warning', 'open_group_off_curve',
    'To reach e0 = {e0:1}, life expectancy at {open_age} must be {open_ex:2}, where its curve gives {curve_ex:2}. The
    coherent table with curve_closure at best spreads the difference over all ages.',
    'tables', 'is_closed and is_far_off and not is_scaled', of_table=true) }}
union all
{{ finding('warning', 'curves_rescaled',
    'To reach e0 = {e0:1}, the death rates of the curves were multiplied by {k:2}. Check that e0 and child mortality
    suit each other and the curves of {curve_area}.',
    'tables', 'is_closed and k not between 0.8e0 and 1.25e0', of_table=true) }}
union all
{{ finding('warning', 'curves_of_both_sexes',
    'The {curve_source} curves of {curve_area} are for both sexes together, so this table lacks the {sex} age pattern.
    Give curves or life tables by sex.', 'tables', 'is_closed and curve_sex != sex', of_table=true) }}
union all
{{ finding('warning', 'curve_point_dropped',
    "This period is left out of the curves of {measures} at age {age} (sex: {sex}), {case dropped_as
    when 'listed' then 'as the parameter drop_point asks' else 'as an outlier; set curve_outliers to keep to use it' end}.",
    'dropped', age='age', method='state_curves') }}
union all
{{ unread_parameters('state_curves', ['lowest_e0', 'highest_e0', 'drop_point'], coefficients + ['qx', 'drop_point']) }}
