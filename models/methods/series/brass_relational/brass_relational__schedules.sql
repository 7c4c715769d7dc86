{{ config(materialized='view') }}
-- The sound table runs to 95+, where the standard ends. A table without child mortality starts at 5.
with

probabilities as (
    select * from {{ ref('brass_probabilities') }}
    where is_sound and (starts_at_birth or age >= 5)
),

published as (
    select * from probabilities
    where is_as_published
),

rates as (
    select
        *,
        -ln(1 - qx) / 5 as mx
    from probabilities
    where not is_as_published
)

{{ brass_published_schedule('published', 'population_id, method, variant') }}
union all
select
    population_id,
    method,
    variant,
    age,
    {{ abridged_width('age') }} as age_width,
    qx,
    case
        when age = 0 then {{ coale_demeny_a0('sex', 'q0') }}
        when age = 1 then {{ coale_demeny_a1('sex', 'q0') }}
        when mx < 0.09e0 then 2.5e0
        -- Where most die within the group, they do so early: Greville's rule, with rates rising 9% a year.
        else greatest(2.5e0 - 25e0 / 12 * (mx - 0.09e0), {{ constant_rate_ax('mx', 5) }})
    end as ax
from rates
union all
select
    population_id,
    method,
    variant,
    95 as age,
    null as age_width,
    1e0 as qx,
    -- The rate of 90-94, five years on at that rise.
    exp(-5 * 0.09e0) / nullif(mx, 0) as ax
from rates
where age = 90
