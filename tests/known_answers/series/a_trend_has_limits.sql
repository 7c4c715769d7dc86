-- Brass: smoothing moves e0 by 0.5 at most, and the tables lie 10 years beyond and 4 before an observed one. Forecasts
-- are 5 years ahead: from a supplied table, from a short series that scatters, and from a table with wide limits of its
-- own.
{% call known_answer(['brass_errors', 'brass_relational__limits', 'forecast__limits']) %}

given_brass_periods as (
    select
        unnest([1, 2, 3, 4]) as population_id, 1 as series_id, unnest([1990, 2000, 2010, 1996]) as mean_year,
        unnest(['smoothed', 'smoothed', 'projected', 'filled']) as variant
),

given_brass_trends (series_id, first_year, last_year, a2) as (values (1, 1990, 2000, 0)),

given_series_life_tables (population_id, age, ex) as (values (1, 0, 60.5), (2, 0, 59.8)),

given_forecast__eligible as (
    select
        unnest([5, 6, 7]) as population_id, population_id as series_id, 'forecast' as method, 'blend' as variant,
        5 as years_ahead
),

given_estimated_tables as (
    select population_id as table_id, population_id, 'brass_relational' as method, variant, 0 as first_age
    from given_brass_periods
    union all
    select population_id, population_id, method, variant, 0 from given_forecast__eligible
),

given_estimated_table_ages as (select table_id, 0 as age, 60 as ex from given_estimated_tables),

given_forecast_series (series_id, last_method, last_table_id) as (
    values (5, 'supplied', 15), (6, 'death_rates', 16), (7, 'death_rates', 17)
),

given_forecast_trends (series_id, age, own_span, ex) as (values (5, 0, 10, 58), (6, 0, 6, 58), (7, 0, 10, 58)),

given_forecast_history as (
    select
        6 as series_id, 'own' as source, 0 as age, unnest([-6, -4, -2, 0]) as t,
        58 + 0.3 * t + unnest([1, -1, -1, 1]) as ex
),

given_death_rates__limits (table_id, age, ex_lower, ex_upper) as (values (17, 0, 55, 60)),

expected_brass_relational__limits (table_id, ex_lower, ex_upper) as (
    values (1, 59.1, 60.9), (3, 56.1, 63.9), (4, 57.9, 62.1)
),

exactly_forecast__limits as (
    select
        unnest([5, 6, 7]) as table_id, 60 + sqrt(unnest([1.9 ^ 2, 2.85 ^ 2 + 2 * 1.96 ^ 2, 1.9 ^ 2 + 4])) as ex_upper,
        if(table_id = 7, 60 - sqrt(1.9 ^ 2 + 9), 120 - ex_upper) as ex_lower
)

{% endcall %}
