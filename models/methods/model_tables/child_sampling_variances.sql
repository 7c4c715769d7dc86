-- The variance of ln e(x) that the standard error of child mortality causes, by the slope of the log-quadratic model.
-- A figure that is far from its anchor's, and has no standard error, gets the variance whose limits reach the model's
-- table at the furthest likely figure.
select
    positions.population_id,
    levels.age,
    power(coalesce(
        entries.child_error * positions.entry / (steps.at_next_level - steps.at_level)
        * ln(levels.next_years_above / levels.next_lx / (levels.years_above / levels.lx)),
        ln(furthest.years_above / furthest.lx / (levels.years_above / levels.lx)) / 1.96e0
    ), 2) as variance
from {{ ref('log_quadratic__eligible') }} as positions
inner join {{ ref('model_entries') }} as entries on positions.population_id = entries.population_id
inner join {{ ref('model_level_steps') }} as steps
    on {{ same('positions', 'steps', ['model', 'family', 'sex', 'measure', 'level']) }}
inner join {{ ref('model_levels') }} as levels on {{ same('positions', 'levels', ['model', 'family', 'sex', 'level']) }}
left join {{ ref('child_mortality_departures') }} as departures on positions.population_id = departures.population_id
left join {{ ref('model_levels') }} as furthest
    on
        {{ same('levels', 'furthest', ['model', 'family', 'sex', 'age']) }}
        and furthest.level = {{ log_quadratic_level('departures.furthest_q') }}
where coalesce(entries.child_error, departures.furthest_q) > 0 and entries.e0 is null
