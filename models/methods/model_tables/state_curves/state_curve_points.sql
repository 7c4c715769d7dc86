-- The points of each curve, and why any is dropped. A set's open age is the highest that half of its tables reach.
with

series as (select * from {{ ref('state_curve_series') }}),

table_counts as (
    select
        curve_set_id,
        age,
        count(*) as table_count,
        max_by(population_id, period_end * 10000 + period_start) as latest_population_id
    from series
    group by curve_set_id, age
),

shared_ages as (
    select * from table_counts
    qualify table_count >= greatest({{ shortest_series() }}, max(table_count) over (partition by curve_set_id) / 2e0)
),

-- A series is fitted under the settings of its latest period.
curve_sets as (
    select
        curve_set_id,
        max(age) as open_age,
        min_by(latest_population_id, age) as population_id
    from shared_ages
    group by curve_set_id
),

settings as ({{ settings_for('curve_sets', texts=['curve_form', 'curve_outliers']) }}),

points as (
    {% for measure, x, y, ages in [
        ('qx', 'e0', 'qx', 'series.age < curve_sets.open_age and series.qx is not null'),
        ('ex', 'e0', 'ex', 'series.age between 1 and curve_sets.open_age'),
        ('e0_from_infant_q', 'qx', 'e0', 'series.age = 0'),
        ('e0_from_under_five_q', 'two_group_qx', 'e0', 'series.age = 0')
    ] %}
        select
            series.curve_set_id,
            series.population_id,
            series.sex,
            settings.curve_form,
            settings.curve_outliers,
            '{{ measure }}' as measure,
            series.age,
            series.{{ x }} as x,
            series.{{ y }} as y,
            series.is_listed
        from series
        inner join curve_sets on series.curve_set_id = curve_sets.curve_set_id
        inner join settings on curve_sets.population_id = settings.population_id
        where {{ ages }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- What leaving a point out would take off the straight line's sum of squares.
influences as (
    select
        *,
        count(*) over by_curve as n,
        y - regr_intercept(y, x) over by_curve - regr_slope(y, x) over by_curve * x as residual,
        1e0 / n + power(x - avg(x) over by_curve, 2) / nullif(regr_sxx(y, x) over by_curve, 0) as leverage,
        residual * residual / nullif(1 - leverage, 0) as own_squares,
        regr_syy(y, x) over by_curve * (1 - regr_r2(y, x) over by_curve) as all_squares
    from points
    where curve_outliers = 'drop' and not is_listed
    window by_curve as (partition by curve_set_id, measure, age)
),

-- A deleted studentised residual above 3; at most two a curve, leaving at least six.
outliers as (
    select * from influences
    where
        {{ is_finite('own_squares') }}
        and abs(residual) > 1e-7
        and own_squares * (n - 3) > 9 * (all_squares - own_squares)
    qualify
        row_number() over (partition by curve_set_id, measure, age order by own_squares desc, population_id asc)
        <= least(2, n - 6)
)

select
    points.*,
    case when points.is_listed then 'listed' when outliers.n is not null then 'outlier' end as dropped_as
from points
left join outliers on {{ same('points', 'outliers', ['curve_set_id', 'population_id', 'measure', 'age']) }}
