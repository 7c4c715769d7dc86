{{ config(materialized='view') }}
-- Log-quadratic schedules (Wilmoth and others, 2012) with k = 0. Level n has under-five mortality exp(-n / 50),
-- which runs from 0.7 to 0.001.
with

rates as (
    select
        coefficients.sex,
        levels.level,
        coefficients.age,
        -levels.level / 50e0 as h,
        exp(coefficients.a + coefficients.b * h + coefficients.c * h * h) as mx
    from {{ ref('log_quadratic_coefficients') }} as coefficients
    cross join {{ whole_numbers('level', 18, 346) }} as levels
),

groups_with_rates as (
    select
        *,
        case when age = 0 then 1 when age < 110 then 5 end as age_width,
        case
            when age = 0 then {{ coale_demeny_a0_from_rate('sex', 'mx') }}
            when age < 85 then 2.5e0
            -- At the midpoint, rates as high as these would give a probability above 1.
            when age < 110 then {{ constant_rate_ax('mx', 5) }}
            else 1e0 / mx
        end as ax,
        coalesce({{ qx_from_rate('mx', 'ax', 'age_width') }}, 1e0) as qx
    from rates
)

select
    'standard' as family,
    sex,
    level,
    age,
    age_width,
    qx,
    ax
from groups_with_rates
union all
-- Ages 1-4 take the rest of under-five mortality.
select
    'standard' as family,
    infants.sex,
    infants.level,
    1 as age,
    4 as age_width,
    1e0 - (1e0 - exp(infants.h)) / (1e0 - infants.qx) as qx,
    {{ coale_demeny_a1('infants.sex', 'infants.qx') }} as ax
from groups_with_rates as infants
where infants.age = 0
