-- A series of 1901 to 1921 gives a table where one is wanted (1, not 2), in a gap (3), and up to brass_until (4, not
-- 5).
{% call known_answer(['brass_relational__eligible']) %}

given_brass_trends (series_id, place_id, scenario, last_year) as (values (1, 1, 'base', 1921)),

given_populations as (
    select
        n as population_id, n as base_id, 1 as place_id, 'base' as scenario,
        [1950, 1951, 1911, 1931, 1932][n] as period_start, period_start as period_end
    from range(1, 6) as periods (n)
),

{{ given_settings("(4, 'brass_until', '1931'), (5, 'brass_until', '1931')") }},

given_missing_periods as (select unnest([3, 4, 5]) as base_id),

given_input_parameters (population_id, method, parameter, value) as (
    values (1, 'brass_relational', 'wanted', 1), (2, 'brass_relational', 'wanted', 0)
),

exactly_brass_relational__eligible (population_id, obstacle) as (
    values (1, null), (2, 'no_brass_trend'), (3, null), (4, null)
)

{% endcall %}
