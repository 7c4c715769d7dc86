-- The e0 at which each population's curves are read: its own, or else one estimated from its child mortality.
with

entries as (
    select
        choices.*,
        entries.e0 as given_e0,
        entries.infant_q,
        entries.under_five_q,
        coalesce(entries.under_five_q, entries.infant_q) as child_q,
        case when entries.under_five_q is null then 'e0_from_infant_q' else 'e0_from_under_five_q' end as estimator
    from {{ ref('state_curve_choices') }} as choices
    inner join {{ ref('model_entries') }} as entries on choices.population_id = entries.population_id
    where choices.curve_set_id is not null
),

curves as (select * from {{ ref('available_state_curves') }}),

-- Given and printed curves have no line of e0 on child mortality, so their q(0) and q(1) are read backwards.
traced as (
    select
        curve_set_id,
        tenths / 10e0 as e0,
        max(case when age = 0 then {{ curve_at('tenths / 10e0') }} end) as q0,
        max(case when age = 1 then {{ curve_at('tenths / 10e0') }} end) as q1
    from curves
    cross join {{ whole_numbers('tenths', 200, 900) }} as grid
    where
        curve_source in ('given', 'printed') and measure = 'qx' and age <= 1
        and curve_set_id in (
            select entries.curve_set_id from entries
            where entries.given_e0 is null
        )
    group by curve_set_id, tenths
),

segments as (
    {% for estimator, child_q in [('e0_from_infant_q', 'q0'), ('e0_from_under_five_q', 'q0 + q1 - q0 * q1')] %}
        select
            curve_set_id,
            '{{ estimator }}' as estimator,
            e0,
            {{ child_q }} as upper_q,
            lead({{ child_q }}) over (partition by curve_set_id order by e0) as lower_q
        from traced
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- Only where mortality falls as e0 rises. A cubic may do so twice: the crossing nearer to 60 years is taken.
read_backwards as (
    select
        entries.population_id,
        min_by(segments.e0 + 0.1e0 * (upper_q - child_q) / (upper_q - lower_q), abs(segments.e0 - 60)) as e0
    from entries
    inner join segments on entries.curve_set_id = segments.curve_set_id and entries.estimator = segments.estimator
    where entries.given_e0 is null and child_q <= upper_q and child_q > lower_q
    group by entries.population_id
),

settings as ({{ settings_for('entries', texts=['curve_closure', 'curve_as_published']) }})

select
    entries.*,
    settings.curve_closure,
    settings.curve_as_published,
    coalesce(entries.given_e0, {{ polynomial_at('entries.child_q') }}, read_backwards.e0) as e0,
    case when entries.given_e0 is null then entries.estimator else 'given' end as e0_source
from entries
inner join settings on entries.population_id = settings.population_id
left join curves on entries.curve_set_id = curves.curve_set_id and entries.estimator = curves.measure
left join read_backwards on entries.population_id = read_backwards.population_id
