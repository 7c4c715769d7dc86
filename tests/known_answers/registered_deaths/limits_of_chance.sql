-- Chiang's variance, with Silcocks's term for the open group, worked out. In table 2 nobody dies at 40-79 or above.
-- In table 3 the 30 deaths at 0-4 are shared as 20 and 10.
{% call known_answer(['death_count_limits', 'small_population_problems']) %}

given_observed_tables as (
    select
        unnest([1, 2, 3]) as table_id, table_id as population_id, 'death_rates' as method, 'recorded' as variant,
        0 as first_age
),

split (table_id, age, alive, ax) as (values (3, 0, 1, 0.5), (3, 1, 0.9, 2), (3, 5, 0.85, 60)),

given_observed_table_ages as ({{ three_group_tables() }} union all {{ synthetic_tables('split') }}),

given_recorded_rates (population_id, age, deaths, exposure) as (
    values
    (1, 0, 10, 2000), (1, 40, 40, 2000), (1, 80, 25, 1000), (2, 0, 5, 5001), (2, 40, 0, 0), (2, 80, 0, 0),
    (3, 0, 30, 5001), (3, 5, 400, 0)
),

expected_death_count_limits as (
    select
        table_id, age, greatest(ex - 1.959963985 * sqrt(variance), 0) as ex_lower,
        ex + 1.959963985 * sqrt(variance) as ex_upper
    from (
        values
        (1, 0, 62, (0.2 * 52.5) ^ 2 * 0.8 / 10 + (0.4 * 25) ^ 2 * 0.5 / 40 + (0.4 * 5) ^ 2 / 25),
        (1, 40, 32.5, (0.5 * 25) ^ 2 * 0.5 / 40 + (0.5 * 5) ^ 2 / 25),
        (2, 0, 74, (0.1 * 60) ^ 2 * 0.9 / 5 + (0.6 * 10) ^ 2),
        (2, 80, 10, 100),
        (3, 0, 55.45, (0.1 * (0.5 + 54.5 / 0.9)) ^ 2 * 0.9 / 20 + (0.05 * 62) ^ 2 * (0.85 / 0.9) / 10 + 51 ^ 2 / 400)
    ) as worked (table_id, age, ex, variance)
),

exactly_small_population_problems (population_id, code) as (values (1, 'small_population'), (2, 'wide_limits'))

{% endcall %}
