-- Under a hazard of 1 / e0 at every age, q = 1 - exp(-n / e0), and everyone has e0 years left.
with

age_groups (age, age_width) as (
    values (0, 1), (1, 4), (5, 45), (50, 35), (85, null)
),

hazards as (
    select
        eligible.population_id,
        eligible.e0,
        age_groups.age,
        age_groups.age_width,
        coalesce(1 - exp(-age_groups.age_width / eligible.e0), 1) as qx
    from {{ ref('constant_hazard__eligible') }} as eligible
    cross join age_groups
    where eligible.obstacle is null
)

select
    population_id,
    'constant_hazard' as method,
    'standard' as variant,
    age,
    age_width,
    qx,
    e0 - coalesce(age_width, 0) * (1 - qx) / qx as ax
from hazards
