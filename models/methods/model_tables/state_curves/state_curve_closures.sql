-- How each table is made to have its e0. The open group takes the years that are left; where that would put its e
-- far from its curve, it keeps the curve's e and one power k on the chances of surviving takes up the difference.
{% set largest_gap = 1.5 %}
with

probabilities as (
    select * from {{ ref('state_curve_probabilities') }}
    qualify not max(is_impossible) over (partition by population_id, variant)
),

closed_groups as (
    select
        population_id,
        variant,
        age,
        age_width,
        qx,
        case when age_width is null then 0e0 else ax end as ax
    from probabilities
),

years_lived as (
    select
        population_id,
        variant,
        sum(person_years) as closed_years,
        min(lx) as open_lx
    from ({{ life_table_columns('closed_groups', 'population_id, variant') }}) as tables
    group by population_id, variant
),

remainders as (
    select
        years_lived.population_id,
        years_lived.variant,
        entries.e0,
        open_groups.curve_value as curve_ex,
        (1e5 * entries.e0 - closed_years) / nullif(open_lx, 0) as remaining_ex,
        coalesce(remaining_ex <= 0 or abs(remaining_ex - curve_ex) > {{ largest_gap }}, false) as is_far_off,
        years_lived.variant = 'coherent' and coalesce(curve_ex > 0, false)
        and (entries.curve_closure = 'scale' or (entries.curve_closure = 'best' and is_far_off)) as is_scaled
    from years_lived
    inner join {{ ref('state_curve_entries') }} as entries on years_lived.population_id = entries.population_id
    inner join probabilities as open_groups
        on {{ same('years_lived', 'open_groups', ['population_id', 'variant']) }} and open_groups.age_width is null
),

searches as (
    select
        remainders.population_id,
        remainders.variant,
        survival_power_search(
            remainders.e0,
            {% for column in ['qx', 'ax', 'coalesce(age_width, 0)', 'case when is_held then 1 else 0 end'] %}
                {{ ordered_list('cast(' ~ column ~ ' as double)', 'age') }}{{ ',' if not loop.last }}
            {% endfor %}
        ) as solved
    from remainders
    inner join probabilities on {{ same('remainders', 'probabilities', ['population_id', 'variant']) }}
    where remainders.is_scaled
    group by remainders.population_id, remainders.variant, remainders.e0
),

powers as (
    select
        population_id,
        variant,
        solved.k  -- noqa: RF01
    from searches
)

select
    remainders.*,
    case when is_scaled then powers.k else 1e0 end as k,
    case when is_scaled then curve_ex else remaining_ex end as open_ex,
    coalesce((not is_scaled or powers.k is not null) and open_ex > 0, false) as is_closed
from remainders
left join powers on {{ same('remainders', 'powers', ['population_id', 'variant']) }}
