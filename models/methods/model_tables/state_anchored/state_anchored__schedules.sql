-- The anchored schedule, moved to a given e0 or towards a second figure.
with

loaded as (
    select
        schedules.*,
        figures.shift,
        positions.e0 as target_e0,
        case
            when figures.figure = 'adult_mortality' then schedules.k_loading
            when figures.figure = 'crude_death_rate' and schedules.age >= 5 then 1e0
            -- A given e0 is met by scaling the ages that were not given, by at most exp(4 * 0.25) either way.
            when schedules.age >= 5 or positions.given_measure = 'e0' then 0.25e0
            else 0e0
        end as loading
    from {{ ref('anchored_schedules') }} as schedules
    inner join {{ ref('anchored_positions') }} as positions on schedules.population_id = positions.population_id
    left join {{ ref('second_figures') }} as figures on schedules.population_id = figures.population_id
)

select
    population_id,
    'state_anchored' as method,
    'standard' as variant,
    age,
    age_width,
    qx,
    ax
from ({{ shifted_schedules('loaded') }}) as shifted
