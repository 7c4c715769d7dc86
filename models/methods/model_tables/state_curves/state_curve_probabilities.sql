-- Each age's q, and the open group's e, read off the curves at e0; then the population's own figures put in.
with

entries as (
    select * from {{ ref('state_curve_entries') }}
    where e0 between 15 and 100
),

evaluated as (
    select
        entries.population_id,
        curves.age,
        curves.form,
        curves.form_rank,
        curves.measure,
        curves.curve_source in ('fitted', 'shipped')
        and entries.e0 not between curves.lowest_e0 - 0.01e0 and curves.highest_e0 + 0.01e0 as is_extrapolated,
        -- The open group's e is too loosely tied to e0 to be carried beyond the tables fitted.
        case
            when is_extrapolated and curves.measure = 'ex'
                then least(greatest(entries.e0, curves.lowest_e0), curves.highest_e0)
            else entries.e0
        end as read_at,
        {{ curve_at('read_at') }} as curve_value,
        {{ polynomial_slope_at('read_at') }} as slope
    from entries
    inner join {{ ref('available_state_curves') }} as curves on entries.curve_set_id = curves.curve_set_id
    where
        (curves.measure = 'qx' and curves.age < curves.open_age)
        or (curves.measure = 'ex' and curves.age = curves.open_age)
),

-- Beyond its points a quadratic or cubic runs wild. A line dives to zero long before it turns negative; the
-- log-linear curve shows when.
judged as (
    select
        *,
        case
            when is_extrapolated and form in ('quadratic', 'cubic') then false
            when measure = 'ex' then curve_value > 0 and slope > -1e-12
            when is_extrapolated and 2 * curve_value < max(case when form = 'log_linear' then curve_value end) over (
                partition by population_id, age
            ) then false
            else curve_value > 0 and curve_value < 1 and slope < 1e-12
        end as is_regular
    from evaluated
),

-- The first regular form, or else the last resort: log-linear for q, the line for e.
readings as (
    select * from judged
    qualify row_number() over (
        partition by population_id, age
        order by case when is_regular then form_rank when form = 'log_linear' then 10 else 20 - form_rank end
    ) = 1
),

ages as (
    select 1 as age
    union all
    select age from {{ whole_numbers('age', 0, 130, 5) }} as five_year_ages
),

given as ({{ parameter_columns('state_curves', ['qx'], by_age=true) }}),

variants as (
    select 'coherent' as variant
    union all
    select 'as_published' as variant
),

gridded as (
    select
        entries.population_id,
        variants.variant,
        entries.infant_q,
        entries.under_five_q,
        ages.age,
        case when ages.age < entries.open_age then {{ abridged_width('ages.age') }} end as age_width,
        readings.form,
        readings.form_rank > 1 or not readings.is_regular as is_fallback,
        readings.curve_value,
        given.qx as given_qx
    from entries
    inner join variants on variants.variant = 'coherent' or entries.curve_as_published = 'yes'
    inner join ages on entries.open_age >= ages.age
    left join readings on entries.population_id = readings.population_id and ages.age = readings.age
    left join given on entries.population_id = given.population_id and ages.age = given.age
),

with_own_children as (
    select
        *,
        {% for age in [0, 1] %}
            max(case
                when age = {{ age }} and curve_value > 0 and curve_value < 1 then -ln(1 - curve_value)
            end) over by_table as hazard{{ age }},
        {% endfor %}
        -- Under-five mortality alone is split between 0 and 1-4 as the curves split it.
        coalesce(
            max(case when age = 0 then given_qx end) over by_table,
            infant_q,
            1 - power(1 - under_five_q, hazard0 / (hazard0 + hazard1))
        ) as own_q0,
        case
            when age_width is null then 1e0
            when given_qx is not null then given_qx
            when age = 0 and coalesce(own_q0, under_five_q) is not null then own_q0
            -- The paper subtracts, and forgets that only the survivors of infancy are at risk.
            when age = 1 and under_five_q is not null
                then (under_five_q - own_q0) / case when variant = 'as_published' then 1e0 else 1 - own_q0 end
            else curve_value
        end as qx
    from gridded
    window by_table as (partition by population_id, variant)
),

with_early_ages as (
    select
        *,
        max(case when age = 0 then qx end) over by_table as q0,
        max(case when age = 1 then qx end) over by_table as q1,
        max(case when age = 5 then qx end) over by_table as q5,
        (1e0 - q0) * (1e0 - q1) as l5
    from with_own_children
    window by_table as (partition by population_id, variant)
)

select
    population_id,
    variant,
    age,
    age_width,
    form,
    is_fallback,
    curve_value,
    qx,
    -- Reed and Merrell's L(1) = 0.034 l(0) + 1.184 l(1) + 2.782 l(5) and L(5) = -0.003 l(0) + 2.242 l(5) + 2.761 l(10)
    -- leave the group's bounds when few die in it, so ax is held to them.
    case
        when age_width is null then curve_value
        when age = 0 then 0.276e0
        when age = 1 then least(4e0, 1.218e0 + 0.034e0 * q0 / greatest((1e0 - q0) * q1, 1e-12))
        when age = 5 then greatest(0e0, 2.239e0 - 0.003e0 * (1e0 - l5) / greatest(l5 * q5, 1e-12))
        else 2.5e0
    end as ax,
    age_width is not null and (given_qx is not null or (age < 5 and own_q0 is not null)) as is_held,
    age_width is not null and not coalesce(qx >= 0 and qx < 1, false) as is_impossible
from with_early_ages
