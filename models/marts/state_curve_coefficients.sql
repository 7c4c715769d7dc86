-- The curves fitted or given in this build, and the shipped or printed ones that it used, in plain powers of e0.
with

used as (
    select distinct
        entries.curve_set_id,
        populations.dataset
    from {{ ref('state_curve_entries') }} as entries
    inner join {{ ref('populations') }} as populations on entries.population_id = populations.population_id
)

select
    coalesce(curves.dataset, used.dataset) as dataset,
    parent_area,
    area,
    residence,
    {{ period_label('period_start', 'period_end') }} as period,
    period_start,
    period_end,
    sex,
    scenario,
    curve_source,
    measure,
    age,
    form,
    form_rank,
    form_rank = 1 as chosen,
    {{ polynomial_at('0e0') }} as b0,
    {{ polynomial_slope_at('0e0') }} as b1,
    curves.b2 - 3 * curves.b3 * centre as b2,
    b3,
    r_squared,
    table_count,
    dropped_count,
    lowest_e0,
    highest_e0
from {{ ref('available_state_curves') }} as curves
left join used on curves.curve_set_id = used.curve_set_id
where curves.dataset is not null or used.dataset is not null
order by dataset, parent_area, area, residence, sex, scenario, curve_source, measure, age, form_rank
