-- A fall in the rate is told from 65 to 94, over five years or more, and beyond chance: between two single deaths that
-- is a factor of exp(2 sqrt(2)) = 16.9. A rate too high is usual from 90 unless it passes 1. An open group is low under
-- 70, or at 70 without its growth, and its rate is judged up to 95.
{% call known_answer(['death_rates__problems']) %}

falls (population_id, earlier_age, age, factor, deaths) as (
    values
    (1, 60, 65, 1.01, null), (2, 59, 64, 1.01, null), (3, 89, 94, 1.01, null), (4, 90, 95, 1.01, null),
    (5, 55, 65, 1.01, null), (6, 54, 65, 1.01, null), (7, 66, 70, 1.01, null), (8, 60, 65, 17, 1),
    (9, 60, 65, 16.8, 1), (10, 60, 65, 99, 0)
),

given_recorded_rates (population_id, age, age_width, mx, deaths) as (
    select
        population_id, unnest([earlier_age, age]), unnest([age - earlier_age, if(age < 95, 5, null)]),
        unnest([0.2 * factor, 0.2]), deaths
    from falls
    union all
    select 10 + n, [69, 70, 70, 71, 71][n], null, 0.1, null from range(1, 6) as open_groups (n)
    union all
    select n, unnest([85, 90, n + 79]), unnest([5, n - 11, null]), unnest([0.2, 0.3, 0.15]), null
    from range(16, 18) as oldest (n)
),

given_input_indicators (population_id, open_age_growth_rate) as (values (13, 0.02), (15, 0.02)),

given_death_rates__schedules as (
    select *, 5 as age_width, 'rate_too_high' as repair
    from (values (21, 89, 0.9), (22, 90, 0.993), (23, 90, 0.994)) as repairs (population_id, age, qx)
),

exactly_death_rates__problems (population_id, code) as (
    select unnest([1, 3, 5, 8]), 'old_age_rates_fall'
    union all
    values
    (11, 'low_open_age'), (12, 'low_open_age'), (15, 'growth_rate_unused'), (16, 'open_rate_low'),
    (21, 'rate_too_high'), (23, 'rate_too_high')
)

{% endcall %}
