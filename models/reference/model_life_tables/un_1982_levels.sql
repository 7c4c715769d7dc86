{{ config(materialized='view') }}
-- United Nations (1982) schedules of each family. Level n has the loading -n / 20 on the first component,
-- so level 0 is the family's average and e0 runs from below 10 to about 85.
with

printed_ages as (
    select
        patterns.family,
        patterns.sex,
        levels.level,
        patterns.age,
        patterns.logit_qx - levels.level / 20e0 * components.component_1 as logit_qx
    from {{ ref('un_1982_patterns') }} as patterns
    inner join {{ ref('un_1982_components') }} as components on {{ same('patterns', 'components', ['sex', 'age']) }}
    cross join {{ whole_numbers('level', -120, 160) }} as levels
),

last_steps as (
    select
        family,
        sex,
        level,
        max(case when age = 80 then logit_qx end) as logit_80,
        max(case when age = 75 then logit_qx end) as logit_75
    from printed_ages
    group by family, sex, level
),

-- Beyond 80-84 the logits go on in a straight line.
all_ages as (
    select * from printed_ages
    union all
    select
        last_steps.family,
        last_steps.sex,
        last_steps.level,
        oldest.age,
        last_steps.logit_80 + (oldest.age - 80) / 5e0 * (last_steps.logit_80 - last_steps.logit_75) as logit_qx
    from last_steps
    cross join {{ whole_numbers('age', 85, 120, 5) }} as oldest
),

probabilities as (
    select
        *,
        1e0 / (1e0 + exp(-2 * logit_qx)) as q,
        q / (5 - 2.5e0 * q) as midpoint_rate
    from all_ages
)

select
    family,
    sex,
    level,
    age,
    (lead(age) over by_age) - age as age_width,
    case when age = 120 then 1e0 else q end as qx,
    case
        when age = 0 then {{ coale_demeny_a0('sex', 'q') }}
        when age = 1 then {{ coale_demeny_a1('sex', 'lag(q) over by_age') }}
        when age in (5, 10, 120) then 2.5e0
        -- Greville's formula.
        else 2.5e0 - 25e0 / 12 * (
            midpoint_rate - 0.1e0 * ln(lead(midpoint_rate) over by_age / lag(midpoint_rate) over by_age)
        )
    end as ax
from probabilities
window by_age as (partition by family, sex, level order by age)
