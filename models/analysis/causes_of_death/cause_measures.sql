-- The chance of dying of each cause, and life expectancy without it. Chiang (1968): a cause is a fixed part of the
-- hazard in an age group, and independent of the others. The risk from 30 to 70 is WHO's: that if no other cause acted.
with

age_groups as (
    select
        *,
        1 - share as remaining,
        case when age_width is not null then 1 - power(1 - qx, 1 - share) end as qx_without,
        {{ qx_from_rate('share * mx', 'ax', 'age_width') }} as qx_alone,
        1e0 * greatest(least(age + age_width, 70) - greatest(age, 30), 0) / age_width as part_from_30_to_70
    from {{ ref('cause_table_ages') }}
),

without_cause as (
    select
        *,
        {{ surviving_share('qx_without', 'population_id, cause') }} as alive_without
    from age_groups
),

sums as (
    select
        population_id,
        cause,
        min(age) as first_age,
        max(age) as open_age,
        max(case when age = 0 then ex end) as e0,
        sum(share * dx) / 1e5 as dying,
        max(age_width is null and remaining < 1e-6) as is_only_cause_at_end,
        sum(alive_without * case
            when age_width is null then ex / nullif(remaining, 0)
            else age_width - remaining * qx * (age_width - ax)
        end) as years_without,
        sum(part_from_30_to_70 * ln(1 - qx_alone)) as log_survival
    from without_cause
    group by population_id, cause
)

select
    population_id,
    cause,
    e0,
    is_only_cause_at_end,
    case when first_age = 0 then dying end as probability_of_dying,
    case when first_age = 0 and not is_only_cause_at_end then years_without end as e0_without_cause,
    e0_without_cause - e0 as years_gained,
    case when first_age <= 30 and open_age >= 70 then 1 - exp(log_survival) end as probability_dying_30_to_70
from sums
