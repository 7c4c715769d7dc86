-- Levels a0 - 0.1 t + a2 t^2, with t in decades. A bend takes four periods (not 2) and 30 years (not 3), and must not
-- rise within two decades of the last: 0.0099 turns after 5.05, and 0.0101 (4) after 4.95. A setting overrules both
-- (5, 6). Two periods are no series (7), and a dropped point is left out (8).
{% call known_answer(['brass_trends']) %}

cases (series, years, a1, a2, level_trend, fitted_a2) as (
    values
    (1, [0, 10, 20, 30], -0.1, 0.0099, 'best', 0.0099), (2, [0, 20, 40], -0.1, 0.001, 'best', 0),
    (3, [0, 10, 20, 29], -0.1, 0.001, 'best', 0), (4, [0, 10, 20, 30], -0.1, 0.0101, 'best', 0),
    (5, [0, 10, 20, 29], -0.1, 0.02, 'quadratic', 0.02), (6, [0, 10, 20, 30], -0.1, 0.001, 'linear', 0),
    (7, [0, 10], -0.1, 0, 'best', null), (8, [0, 10, 20, 30], -0.1, 0.001, 'best', 0),
    (9, [0, 10, 20, 30], 0.1, 0.01, 'best', 0.01)
),

periods as (select *, 100 * series + year as population_id from cases, unnest(years) as years (year)),

given_populations as (
    select population_id, series as place_id, 'base' as scenario, 1900 + year as period_start, 1900 + year as period_end
    from periods
),

given_population_settings as (
    select population_id, 'brass_level_trend' as setting, level_trend as value, true as is_valid
    from periods
    where year = years[-1]
),

given_brass_fits as (
    select
        population_id, unnest(['general', 'mean']) as standard, a1 * year / 10 + a2 * year ^ 2 / 100 as a, 1 as b,
        unnest([0.5, if(series <= 4, 0.49, 0.5)]) as proportionate_error
    from periods
),

given_input_parameters (population_id, method, parameter, value) as (
    values
    (810, 'brass_relational', 'drop_point', 1), (110, 'brass_relational', 'drop_point', 0),
    (410, 'brass_relational', 'b', 1)
),

exactly_brass_trends as (
    select series as place_id, fitted_a2 as a2, if(series < 4, 'mean', 'general') as standard
    from cases
    where fitted_a2 is not null
)

{% endcall %}
