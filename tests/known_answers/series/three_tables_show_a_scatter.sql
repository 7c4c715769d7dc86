-- Three tables that lie 1, -2 and 1 off their line have a scatter of sqrt(6), though they span only a year (1). Two
-- have none (2), but the last one's limits reach 3 years down.
{% call known_answer(['forecast__limits']) %}

given_forecast__eligible as (
    select
        unnest([1, 2]) as population_id, population_id as series_id, 'forecast' as method, 'blend' as variant,
        2 as years_ahead
),

given_estimated_tables as (
    select population_id as table_id, population_id, method, variant from given_forecast__eligible
),

given_estimated_table_ages as (select table_id, 0 as age, 60 as ex from given_estimated_tables),

given_forecast_series as (
    select series_id, 'death_rates' as last_method, series_id as last_table_id from given_forecast__eligible
),

given_death_rates__limits (table_id, age, ex_lower, ex_upper) as (values (2, 0, 57, 60)),

given_forecast_trends as (select series_id, 0 as age, 10 as own_span, 60 as ex from given_forecast__eligible),

given_forecast_history as (
    select *, 'own' as source, 0 as age
    from (values (1, -1, 61), (1, -0.5, 58), (1, 0, 61), (2, -5, 50), (2, 0, 60)) as tables (series_id, t, ex)
),

exactly_forecast__limits (table_id, ex_lower, ex_upper) as (
    values (1, 60 - sqrt(1 + 6 * 1.96 ^ 2), 60 + sqrt(1 + 6 * 1.96 ^ 2)), (2, 60 - sqrt(10), 61)
)

{% endcall %}
