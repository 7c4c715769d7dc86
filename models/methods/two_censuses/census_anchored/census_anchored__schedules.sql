-- The anchor's table, with its hazards moved until it has the population's e5. Each age moves as it does between
-- neighbouring levels of the log-quadratic model (Wilmoth and others, 2012): the young most, the old least.
with

anchor_ages as (select * from {{ ref('census_anchor_ages') }}),

entries as (
    select
        levels.population_id,
        levels.sex,
        'log_quadratic' as model,
        'standard' as family,
        'q5' as measure,
        min_by(anchor_ages.ex, anchor_ages.age) + levels.e5_difference as target_ex,
        least(greatest(1 - max(anchor_ages.lx) / 1e5, 0.002e0), 0.6e0) as entry
    from {{ ref('census_anchored_levels') }} as levels
    inner join anchor_ages on levels.population_id = anchor_ages.population_id
    where anchor_ages.age >= 5
    group by levels.population_id, levels.sex, levels.e5_difference
),

positions as ({{ with_model_level('entries') }}),

-- A loading is the change in a log hazard for a unit change in log under-five mortality; levels are 1/50 apart in that.
loaded as (
    select
        anchor_ages.*,
        positions.target_ex,
        50 * ln(case
            when model.age_width is null then model.next_years_above / model.next_lx / (model.years_above / model.lx)
            else ln(1 - model.dx / model.lx) / ln(1 - model.next_dx / model.next_lx)
        end) as loading
    from anchor_ages
    inner join positions on anchor_ages.population_id = positions.population_id
    inner join {{ ref('model_levels') }} as model
        on {{ same('positions', 'model', ['model', 'family', 'sex', 'level']) }} and anchor_ages.age = model.age
),

shifts as (
    select
        population_id,
        hazard_shift_for_e0(
            {{ ordered_list('qx', 'age') }},
            {{ ordered_list('ax', 'age') }},
            {{ ordered_list('cast(coalesce(age_width, 0) as double)', 'age') }},
            {{ ordered_list('loading', 'age') }},
            target_ex
        ) as solved
    from loaded
    where age >= 5
    group by population_id, target_ex
),

factors as (
    select
        loaded.*,
        exp(shifts.solved.shift * loaded.loading) as factor  -- noqa: RF01
    from loaded
    inner join shifts on loaded.population_id = shifts.population_id
)

select
    population_id,
    'census_anchored' as method,
    'standard' as variant,
    age,
    age_width,
    case when age_width is null then 1e0 else 1 - power(1 - factors.qx, factor) end as qx,
    case when age_width is null then factors.ax / factor else factors.ax end as ax
from factors
where factor is not null
