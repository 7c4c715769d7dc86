-- The log-quadratic table at the population's own child mortality, with each hazard from age 5 multiplied by
-- exp(weight * the anchor's departure). The table closes where its anchor does.
with

tables as ({{ model_tables_at(ref('anchored_positions')) }}),

departures as (
    select * from {{ ref('anchors') }}
    where age >= 5
),

anchored as (
    select
        tables.population_id,
        tables.age,
        case when tables.age < 5 or departures.measure = 'hazard' then tables.age_width end as age_width,
        exp(tables.weight * coalesce(departures.departure, 0e0)) as factor,
        case
            when tables.age = 0 then tables.q0
            when tables.age = 1 then (tables.entry - tables.q0) / (1 - tables.q0)
            when departures.measure = 'open_ex' then 1e0
            else 1 - power(1 - tables.model_qx, factor)
        end as qx,
        case
            when tables.age = 0 then {{ coale_demeny_a0('tables.sex', 'tables.q0') }}
            when tables.age = 1 then {{ coale_demeny_a1('tables.sex', 'tables.q0') }}
            when departures.measure = 'open_ex' then tables.model_ex * factor
            else tables.model_ax
        end as ax,
        -- A given e0 is met by scaling the ages that were not given, by at most exp(4 * 0.25) either way.
        case when tables.age >= 5 or tables.given_measure = 'e0' then 0.25e0 else 0e0 end as loading,
        tables.e0 as target_e0
    from tables
    left join departures on tables.anchor_id = departures.anchor_id and tables.age = departures.age
    where tables.age < 5 or departures.anchor_id is not null
)

select
    population_id,
    'state_anchored' as method,
    'standard' as variant,
    age,
    age_width,
    qx,
    ax
from ({{ shifted_to_e0('anchored') }}) as shifted
