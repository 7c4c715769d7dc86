-- Each series' standard, and the trends a = a0 + a1 t + a2 t^2 and b = b0 + b1 t, with t in decades from its first
-- period. A given a and b stand in for a table's fit, and are measured against the General standard.
{% set years_for_a_bend = 30 %}
with

given as ({{ parameter_columns('brass_relational', ['a', 'b', 'drop_point']) }}),

fits as (select * from {{ ref('brass_fits') }}),

members as (
    select population_id from fits
    union distinct
    select population_id from given
    where a is not null and b is not null
),

points as (
    select
        populations.population_id,
        {{ id_of(['populations.place_id', 'populations.scenario']) }} as series_id,
        populations.place_id,
        populations.scenario,
        {{ mean_of_end_years('populations') }} as mean_year,
        given.a as given_a,
        given.b as given_b,
        {% for standard in ['general', 'mean'] %}
            {% for column in ['a', 'b', 'proportionate_error'] %}
                against_{{ standard }}.{{ column }} as {{ standard }}_{{ column }},
            {% endfor %}
        {% endfor %}
        row_number() over (
            partition by populations.place_id, populations.scenario
            order by {{ mean_of_end_years('populations') }} desc, populations.period_end desc
        ) as recency
    from members
    inner join {{ ref('populations') }} as populations on members.population_id = populations.population_id
    left join given on members.population_id = given.population_id
    {% for standard in ['general', 'mean'] %}
        left join fits as against_{{ standard }}
            on
                members.population_id = against_{{ standard }}.population_id
                and against_{{ standard }}.standard = '{{ standard }}'
    {% endfor %}
    where coalesce(given.drop_point, 0) = 0 and populations.period_start is not null
),

-- A series is fitted under the settings of its latest period.
spans as (
    select
        series_id,
        place_id,
        scenario,
        max(case when recency = 1 then points.population_id end) as population_id,
        count(*) as period_count,
        min(mean_year) as first_year,
        max(mean_year) as last_year,
        count(coalesce(given_a, given_b)) > 0 as has_given,
        sum(general_proportionate_error) as general_error,
        sum(mean_proportionate_error) as mean_error
    from points
    group by series_id, place_id, scenario
    having count(*) >= {{ shortest_series() }}
),

settings as ({{ settings_for('spans', texts=['brass_standard', 'brass_level_trend']) }}),

series as (
    select
        spans.*,
        settings.brass_standard as wanted_standard,
        settings.brass_level_trend = 'quadratic' as may_turn,
        case
            when has_given then 'general'
            when settings.brass_standard != 'best' then settings.brass_standard
            when mean_error < general_error - 1e-9 then 'mean'
            else 'general'
        end as standard,
        -- Over a few years a bend is noise, and projecting it is far worse than projecting no change at all.
        case
            when period_count <= 3 or settings.brass_level_trend = 'linear' then 1
            when settings.brass_level_trend = 'quadratic' or last_year - first_year >= {{ years_for_a_bend }} then 2
            else 1
        end as level_degree
    from spans
    inner join settings on spans.population_id = settings.population_id
),

levels_and_shapes as (
    {% for name in ['a', 'b'] %}
        select
            series.series_id,
            '{{ name }}' as parameter,
            {{ 'series.level_degree' if name == 'a' else 1 }} as highest_degree,
            series.may_turn,
            (points.mean_year - series.first_year) / 10 as x,
            coalesce(
                given_{{ name }}, case when series.standard = 'mean' then mean_{{ name }} else general_{{ name }} end
            ) as y
        from points
        inner join series on points.series_id = series.series_id
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

polynomials as ({{ polynomial_fits('levels_and_shapes', 'series_id, parameter, highest_degree, may_turn') }}),

-- Unless it was asked for, a falling quadratic that would rise within two more decades gives way to the line.
trends as (
    select
        series_id,
        parameter,
        {{ polynomial_at('0e0') }} as intercept,
        {{ polynomial_slope_at('0e0') }} as slope,
        b2 as curvature,
        r_squared
    from polynomials
    where degree <= highest_degree and (may_turn or b1 >= 0 or {{ polynomial_slope_at('(highest_x + 2)') }} <= 0)
    qualify row_number() over (partition by series_id, parameter order by degree desc) = 1
),

-- The proportional projection starts from the last two periods.
latest as (
    select
        points.series_id,
        max(case when points.mean_year < series.last_year then points.mean_year end) as previous_year
    from points
    inner join series on points.series_id = series.series_id
    group by points.series_id
)

select
    series.*,
    latest.previous_year,
    levels.intercept as a0,
    levels.slope as a1,
    levels.curvature as a2,
    shapes.intercept as b0,
    shapes.slope as b1,
    levels.r_squared as level_r_squared,
    shapes.r_squared as shape_r_squared
from series
inner join latest on series.series_id = latest.series_id
inner join trends as levels on series.series_id = levels.series_id and levels.parameter = 'a'
inner join trends as shapes on series.series_id = shapes.series_id and shapes.parameter = 'b'
