-- Single years are read in the groups 0, 1-4 and 5-9. Where nobody dies in any period the rate is one in a million.
-- The years excluded from a forecast may be open at their start.
{% call known_answer(['forecast_history', 'series_life_tables']) %}

given_forecast_series (series_id, last_table_id, last_midpoint, forecast_exclude_to) as (
    values (1, 2010, 2010.5, 1999)
),

given_forecast_tables as (
    select 1 as series_id, year as table_id, year as period_start, year as period_end, year + 0.5 as midpoint
    from unnest([1999, 2005, 2010]) as years (year)
),

given_series_tables (series_id, population_id, table_id) as (values (1, 1, 2010)),

given_observed_table_ages as (
    select table_id, age, exp(-0.02 * least(age, 5)) as lx, 50 as ex from given_forecast_tables, range(11) as ages (age)
),

exactly_forecast_history as (
    select t, true as has_trend, unnest([0, 1, 5, 10]) as age, unnest([0.02, 0.02, 1e-6, 0.02]) as rate
    from (values (-5), (0)) as periods (t)
),

exactly_series_life_tables (age, qx) as (values (0, 1 - exp(-0.02)), (1, 1 - exp(-0.08)), (5, 0), (10, null))

{% endcall %}
