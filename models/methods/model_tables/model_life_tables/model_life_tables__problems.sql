-- Entries that a model has no table for, or only an extrapolated one.
with

positions as (
    select
        positions.population_id,
        positions.model,
        positions.level,
        positions.obstacle,
        positions.method,
        positions.family as variant,
        {{ entry_in_words('positions.measure', 'positions.entry') }} as entered,
        ranges.lowest,
        ranges.highest,
        round({{ between_levels('steps.at_level', 'steps.at_next_level') }}, 2) as model_e0,
        case positions.model
            when 'coale_demeny' then positions.level + positions.share_of_next > 25.01e0
            when 'un_1982' then model_e0 not between 20 and 80
            else model_e0 not between 20 and 85
        end as is_extrapolated
    from {{ ref('model_positions') }} as positions
    inner join {{ ref('model_ranges') }} as ranges
        on {{ same('positions', 'ranges', ['model', 'family', 'sex', 'measure']) }}
    left join {{ ref('model_level_steps') }} as steps
        on {{ same('positions', 'steps', ['model', 'family', 'sex', 'level']) }} and steps.measure = 'e0'
),

unmatched as (
    select
        positions.*,
        given.e0
    from positions
    inner join {{ ref('model_entries') }} as given on positions.population_id = given.population_id
    where positions.model = 'log_quadratic' and positions.level is not null and not exists (
        select 1 from {{ ref('model_life_tables__schedules') }} as built
        where built.population_id = positions.population_id and built.method = 'log_quadratic' and built.age = 0
    )
)

{{ finding('warning', 'outside_model_range',
    '{entered} is outside the range of {method} ({variant}), {lowest:1} to {highest:1}, so it gives no table. Check the
    figure, or use another method.', 'positions', 'obstacle is not null', of_table=true) }}
union all
{{ finding('warning', 'model_extrapolated',
    '{entered} is outside the range that {method} ({variant}) was made for: its table, with an e0 of {model_e0:1}, is an
    extrapolation. Compare it with another method.', 'positions', 'is_extrapolated', of_table=true) }}
union all
{{ finding('warning', 'e0_contradicts_child_mortality',
    '{entered} goes with an e0 near {model_e0:1}. No plausible adult mortality brings that to the {e0} given, so
    log_quadratic gives no table. Check both figures, or give only one.', 'unmatched', of_table=true) }}
union all
{{ finding('warning', 'adult_mortality_not_used',
    'Adult mortality of {1000 * adult_q:0} per 1000 is too far from the {1000 * expected_q:0} that goes with this child
    mortality, so log_quadratic leaves it out. It is the chance of dying between 15 and 60: check both figures.',
    ref('log_quadratic_adult_shifts'), 'shift is null', method='log_quadratic') }}
