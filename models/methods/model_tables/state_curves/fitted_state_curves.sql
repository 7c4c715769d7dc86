-- Least-squares curves of each series. Rank 1 is the chosen form, and the others follow as fallbacks.
{% set curve = 'curve_set_id, measure, age' %}
with

points as (select * from {{ ref('state_curve_points') }}),

kept as (
    select
        {{ curve }},
        curve_form,
        false as is_logged,
        x,
        y
    from points
    where dropped_as is null
    union all
    select
        {{ curve }},
        curve_form,
        true as is_logged,
        x,
        ln(y) as y
    from points
    where dropped_as is null and measure = 'qx' and y > 0
),

fits as ({{ polynomial_fits('kept', curve ~ ', curve_form, is_logged') }}),

-- A curve through every point says nothing, so each needs a point to spare.
adjusted as (
    select
        *,
        1 - (1 - r_squared) * (point_count - 1) / (point_count - degree - 1) as adjusted_r_squared
    from fits
    where point_count > degree + 1 and (degree = 1 or (not is_logged and measure in ('qx', 'ex')))
),

-- By default a higher degree needs four tables for each coefficient, and a gain of 0.02 in adjusted R squared.
compared as (
    select
        *,
        {% for degree in [1, 2, 3] %}
            max(case
                when degree = {{ degree }} and (degree = 1 or point_count >= 4 * (degree + 1)) then adjusted_r_squared
            end) over (partition by {{ curve }}, is_logged) as score{{ degree }},
        {% endfor %}
        coalesce(score2 - score1 >= 0.02e0, false) as quadratic_gains,
        case
            when curve_form in ('highest_r2', 'cubic') then 3
            when curve_form = 'quadratic' then 2
            when curve_form in ('linear', 'log_linear') then 1
            when score3 - case when quadratic_gains then score2 else score1 end >= 0.02e0 then 3
            when quadratic_gains then 2
            else 1
        end as chosen_degree
    from adjusted
),

curve_sets as (
    select
        curve_set_id,
        {{ curve_keys() | join(', ') }},
        min(period_start) as period_start,
        max(period_end) as period_end
    from {{ ref('state_curve_series') }}
    where age = 0
    group by curve_set_id, {{ curve_keys() | join(', ') }}
),

dropped as (
    select
        {{ curve }},
        count(*) as dropped_count
    from points
    where dropped_as is not null
    group by {{ curve }}
)

select
    curve_sets.*,
    compared.measure,
    compared.age,
    case
        when is_logged then 'log_linear' when degree = 1 then 'linear' when degree = 2 then 'quadratic' else 'cubic'
    end as form,
    cast(row_number() over (
        partition by compared.curve_set_id, compared.measure, compared.age
        order by is_logged != (curve_form = 'log_linear') asc, degree desc
    ) as int) as form_rank,
    centre,
    b0,
    b1,
    b2,
    b3,
    r_squared,
    cast(point_count as int) as table_count,
    cast(coalesce(dropped.dropped_count, 0) as int) as dropped_count,
    case when compared.measure in ('qx', 'ex') then lowest_x else lowest_y end as lowest_e0,
    case when compared.measure in ('qx', 'ex') then highest_x else highest_y end as highest_e0
from compared
inner join curve_sets on compared.curve_set_id = curve_sets.curve_set_id
left join dropped on {{ same('compared', 'dropped', ['curve_set_id', 'measure', 'age']) }}
where degree <= chosen_degree
