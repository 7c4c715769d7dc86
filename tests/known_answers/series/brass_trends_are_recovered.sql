-- Five decades of tables that are exactly Brass's General standard at a level on a parabola and a shape on a line. The
-- sixth and seventh follow those trends; the eighth goes on in the proportion of the last two, plus 0.01.
{% call known_answer([
    'series_life_tables', 'brass_standards', 'brass_fits', 'brass_trends', 'brass_periods', 'brass_probabilities',
    'brass_relational__schedules'
]) %}

places as (select n, null, 'A', 'total', 'female', 1891 + 10 * n, 1901 + 10 * n from range(1, 9) as decades (n)),

{{ given_places() }},

{{ given_settings("
    (5, 'brass_standard', 'general'), (8, 'brass_projection', 'proportional'), (8, 'brass_ratio_shift', '0.01')
") }},

given_brass_relational__eligible as (
    select population_id, {{ id_of(['place_id', 'scenario']) }} as series_id from given_populations
),

given_series_tables as (
    select *, population_id as table_id from given_brass_relational__eligible where population_id <= 5
),

standard as (
    select age, 1 - (1 + exp(2 * logit)) / (1 + exp(2 * lead(logit) over (order by age))) as q
    from {{ ref('brass_general_standard') }}
    where age % 5 = 0
    qualify q is not null
),

truth as materialized (
    select
        population_id, age, population_id - 1 as t, 0.3 - 0.1 * t + 0.004 * t * t as a, 0.9 + 0.02 * t as b,
        1 / (1 + exp(-2 * a) * ((1 - q) / q) ^ b) as qx
    from given_populations, standard
),

given_observed_table_ages as (
    select
        population_id as table_id, age, product(1 - qx) over (partition by population_id order by age) / (1 - qx) as lx
    from truth
),

west as (
    select max(qx) filter (age = 0) as q0, max(qx) filter (age = 1) as q1, level
    from ({{ west_tables('12, 13') }})
    group by level
),

given_brass_infant_mortality as (
    select
        unnest([6, 6, 7, 8]) as population_id, unnest([false, true, false, false]) as is_as_published,
        1000 * avg(q0) as rate
    from west
),

given_input_indicators (population_id, under_five_mortality_per_1000) as (values (7, 200)),

found_ages as (from computed_brass_relational__schedules where age in (0, 1, 30, 65, 80, 95)),

exactly_brass_trends (a0, a1, a2, b0, b1, level_r_squared, general_error) as (
    values (0.3, -0.1, 0.004, 0.9, 0.02, 1, 0)
),

expected_brass_standards as (
    select 'mean' as standard, age, ln(avg(qx) / (1 - avg(qx))) / 2 as standard_logit
    from truth
    where t < 5 and age = 30
    group by age
),

-- Greville's rule, with rates that rise by 9% a year, and the paper's own closure at 85.
expected_ages as (
    select
        population_id, 'projected' as variant, age, qx, if(age = 30, 2.5, 2.5 + 25 / 12 * (0.09 + ln(1 - qx) / 5)) as ax
    from truth where population_id = 6 and age in (30, 80)
    union all
    select population_id, 'projected', 95, 1, -5 / ln(1 - qx) / exp(0.45)
    from truth
    where population_id = 6 and age = 90
    union all
    select population_id, 'as_published', age, 1, 5 - 2.5 * qx from truth where population_id = 6 and age = 80
),

expected_ages_2 as (
    select
        8 as population_id, 30 as age,
        max(qx) filter (t = 4) * (max(qx) filter (t = 4) / max(qx) filter (t = 3) + 0.01) ^ 3 as qx
    from truth
    where age = 30
    union all
    select unnest([6, 6, 7]), unnest([0, 1, 1]), unnest([avg(q0), avg(q1), 1 - 0.8 / (1 - avg(q0))]) from west
),

expected_ages_3 (variant, age, age_width, ax) as (
    values ('as_published', 0, 1, 0.25), ('as_published', 1, 4, 1.9), ('as_published', 30, 5, 2.5)
)

{% endcall %}
