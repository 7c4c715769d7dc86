-- Every curve that a table can be read from: given as parameters, fitted here, shipped, or printed in the paper.
{% set coefficients = ['b0', 'b1', 'b2', 'b3'] %}
with

ranges as ({{ parameter_columns('state_curves', ['lowest_e0', 'highest_e0']) }}),

given as (
    select
        population_id,
        left(parameter, 2) as measure,
        age,
        {% for name in coefficients %}
            coalesce(max(case when right(parameter, 2) = '{{ name }}' then value end), 0e0) as {{ name }},
        {% endfor %}
        case when b3 != 0 then 'cubic' when b2 != 0 then 'quadratic' else 'linear' end as form
    from {{ ref('input_parameters') }}
    where
        method = 'state_curves'
        and left(parameter, 3) in ('qx_', 'ex_')
        and substr(parameter, 4) in (
            '{{ coefficients | join("', '") }}'
        )
        and (age = 1 or age % 5 = 0)
    group by population_id, left(parameter, 2), age
),

own_curves as (
    select
        'fitted' as curve_source,
        *
    from {{ ref('fitted_state_curves') }}
    union all
    select
        'given' as curve_source,
        given.population_id as curve_set_id,
        {% for key in curve_keys() + ['period_start', 'period_end'] %}
            populations.{{ key }},
        {% endfor %}
        given.measure,
        given.age,
        given.form,
        1 as form_rank,
        0e0 as centre,
        {{ coefficients | join(', ') }},
        null as r_squared,
        null as table_count,
        null as dropped_count,
        ranges.lowest_e0,
        ranges.highest_e0
    from given
    inner join {{ ref('populations') }} as populations on given.population_id = populations.population_id
    left join ranges on given.population_id = ranges.population_id
),

curves as (
    select
        own_curves.*,
        areas.area_id
    from own_curves
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('own_curves', 'areas') }}
    union all
    select
        curve_source,
        curve_set_id,
        null as dataset,
        null as parent_area,
        area,
        residence,
        sex,
        'base' as scenario,
        period_start,
        period_end,
        measure,
        age,
        form,
        form_rank,
        centre,
        {{ coefficients | join(', ') }},
        r_squared,
        table_count,
        null as dropped_count,
        lowest_e0,
        highest_e0,
        area_id
    from {{ ref('shipped_state_curves') }}
)

select
    *,
    coalesce(
        max(case when measure = 'ex' then age end) over (partition by curve_set_id),
        max(age + {{ abridged_width('age') }}) over (partition by curve_set_id)
    ) as open_age
from curves
