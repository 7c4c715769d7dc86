-- A forecast reaches 30 years, and its limits were tested to 15. A series of under ten years is short. A fall in e0 is
-- told once it shows in two decimals. Brass's shape may not reach 0. The last table of 8 has a caution.
{% call known_answer(['doubted_observed_tables', 'forecast__eligible', 'forecast__problems']) %}

cases (population_id, years_ahead, own_span, beta_change, e0, code) as (
    values
    (1, 15, 10, -0.066, 59.9951, null), (2, 16, 10, 0, 61, 'far_forecast'), (3, 31, 10, 0, 61, 'forecast_too_far'),
    (4, 30, 10, 0, 61, 'far_forecast'), (5, 5, 9.5, 0, 61, 'short_forecast_series'),
    (6, 5, 10, 0, 59.9949, 'forecast_falls'),
    (7, 5, 10, -0.21, 61, 'impossible_forecast_shape'), (8, 5, 10, 0, 61, 'forecast_from_doubtful_table')
),

given_forecast_series as (
    select
        population_id as series_id, population_id as place_id, 'base' as scenario, 2000.5 as last_midpoint,
        2050 as forecast_until, 10 * population_id as last_table_id
    from cases
),

given_observed_tables (table_id, population_id, method) as (values (80, 80, 'death_rates')),

given_observed_problems (population_id, severity, code) as (values (80, 'warning', 'deaths_may_be_missed')),

given_populations as (
    select
        population_id, population_id as place_id, 'base' as scenario, 2000 + years_ahead as period_start,
        period_start as period_end
    from cases
),

given_forecast_trends as (
    select population_id as series_id, 0 as age, own_span, beta_change, -0.01 as own_change, 60 as ex from cases
),

given_estimated_tables as (
    select population_id, population_id as table_id, 'forecast' as method, 'blend' as variant from cases
),

given_estimated_table_ages as (select population_id as table_id, 0 as age, e0 as ex from cases),

found_warnings as (select distinct population_id, code from computed_forecast__problems),

exactly_warnings as (select population_id, code from cases where code is not null)

{% endcall %}
