-- Tables of 2000, 2004 and 2010, forecast for 2015. The country's log rates fall on straight lines, so Lee and Carter's
-- model is true of it. Its state's logits of l do, so Brass's is. In a third area nobody dies at 1-4 in the last table.
{% call known_answer([
    'forecast_tables', 'forecast_series', 'forecast_history', 'forecast_trends', 'forecast__eligible',
    'forecast__schedules'
]) %}

places as (
    select 10000 * n + year, [null, 'Country', null][n], ['Country', 'State', 'Small'][n], 'total', 'male', year, year
    from range(1, 4) as areas (n), unnest([2000, 2004, 2010, 2015]) as years (year)
),

{{ given_places() }},

given_population_settings as (
    select population_id, 'forecast_until' as setting, '2015' as value, true as is_valid from given_populations
),

given_forecast_requests as (select 1 as setting_id),

given_quotable_observed_tables as (
    select population_id, population_id as table_id, 0 as first_age from given_populations where period_start < 2015
),

ages (age, width, rate, fall, logit) as (
    values
    (0, 1, 0.05, 0.04, null), (1, 4, 0.004, 0.06, -1.4), (5, 5, 0.001, 0.03, -1.25), (10, null, 0.016, 0.005, -1.2)
),

truth as materialized (
    select
        population_id as table_id, area, period_start - 2010 as t, age, width, fall,
        if(area = 'Small' and age = 1 and t = 0, 0, rate * exp(-fall * t)) as force,
        if(
            area = 'State', coalesce(1 / (1 + exp(2 * (-0.01 * t + (1 + 0.004 * t) * logit))), 1),
            exp(coalesce(width * force, 0) - sum(width * force) over by_age)
        ) as alive,
        coalesce(0.3 * width, 1 / force) as ax
    from given_populations, ages
    window by_age as (partition by population_id order by age)
),

given_observed_table_ages as ({{ synthetic_tables('truth') }}),

expected_forecast__schedules as (
    select
        table_id as population_id, if(table_id = 12015, 'lee_carter', 'brass') as variant, age, age_width, qx,
        if(table_id = 22015 and age = 10, 62.5, ax) as ax
    from given_observed_table_ages
    where table_id in (12015, 22015)
),

-- The state's last rate at age 0 at its country's pace, and the geometric mean of that and Brass's.
expected_forecast__schedules_2 as (
    select
        22015 as population_id, unnest(['coherent', 'blend']) as variant, 0 as age,
        1 - exp(-unnest([coherent, sqrt(coherent * brass)])) as qx
    from (select ln(1 + exp(-2.8)) * exp(-0.2) as coherent, ln(1 + exp(-0.1 - 2.8 * 1.02)) as brass)
),

expected_forecast_history (table_id, age, rate, ax) as (values (32010, 1, 0.002 * exp(0.36), 2)),

expected_forecast_trends (own_span) as (values (10))

{% endcall %}
