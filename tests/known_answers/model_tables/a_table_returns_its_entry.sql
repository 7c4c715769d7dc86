-- 1 gives e0, 2 under-five mortality with its error, 3 all three figures, and 4 under-five and adult mortality. Each
-- table must have the figures that its system can keep. The model's error in ln e0 is made up.
{% call known_answer([
    'model_families', 'model_entries', 'coale_demeny__eligible', 'un_1982__eligible', 'log_quadratic__eligible',
    'model_positions',
    'log_quadratic_adult_shifts', 'model_life_tables__schedules', 'child_sampling_variances',
    'model_life_tables__limits'
]) %}

given_populations as (select unnest([1, 2, 3, 4, 5]) as population_id, 'female' as sex),

given_input_indicators (
    population_id, e0, infant_mortality_per_1000, under_five_mortality_per_1000, under_five_mortality_se_per_1000,
    infant_mortality_se_per_1000, adult_mortality_per_1000, crude_death_rate_per_1000
) as (
    values
    (1, 66, null, null, null, null, null, 8), (2, null, null, 1000 * exp(-3.01), 100 * exp(-3.01), null, null, null),
    (3, 64, 45, 55, null, 9, null, null), (4, null, null, 50, null, null, 200, null)
),

given_brass_estimates as (select 5 as population_id, true as in_summary, 0.06 as model_q5, 900 as women, 200 as dead),

given_child_mortality_departures (population_id, furthest_q) as (values (4, exp(-2))),

given_estimated_tables (table_id, population_id, method, variant) as (values (2, 2, 'log_quadratic', 'standard')),

given_estimated_table_ages (table_id, age, ex) as (values (2, 0, 70)),

given_model_errors (method, variant, entry, age, variance) as (values ('log_quadratic', 'standard', 'q5', 0, 4e-4)),

found_tables as (
    select population_id, method, ex as e0, q0, q5, adult_q
    from ({{ first_expectancy('computed_model_life_tables__schedules', 'population_id, method') }})
    natural join (
        select
            population_id, method, max(qx) filter (age = 0) as q0, 1 - product(1 - qx) filter (age < 5) as q5,
            1 - product(1 - qx) filter (age between 15 and 55) as adult_q
        from computed_model_life_tables__schedules
        group by all
    )
),

expected_tables as (
    select 1 as population_id, unnest(['coale_demeny', 'un_1982', 'log_quadratic']) as method, 66 as e0
),

expected_tables_2 as (
    select 2 as population_id, unnest(['coale_demeny', 'un_1982', 'log_quadratic']) as method, exp(-3.01) as q5
),

expected_tables_3 as (
    select 3 as population_id, 'log_quadratic' as method, 64 as e0, 0.045 as q0, 0.055 as q5, 1e-7 as tolerance
),

expected_tables_4 as (
    select 4 as population_id, 'log_quadratic' as method, 0.05 as q5, 0.2 as adult_q, 1e-7 as tolerance
),

expected_log_quadratic_adult_shifts as (
    select 1 - product(1 - qx) as expected_q, 0.005 as tolerance
    from ({{ log_quadratic_tables(150) }})
    where age between 15 and 55
),

-- Given infant mortality sets ax by Coale and Demeny's West rule.
expected_model_life_tables__schedules (population_id, method, age, ax) as (
    values (3, 'log_quadratic', 0, 0.05 + 3 * 0.045), (3, 'log_quadratic', 1, 1.524 - 1.627 * 0.045)
),

expected_model_entries (population_id, crude_rate, child_error) as (
    values (1, 0.008, null), (3, null, 0.2), (5, null, 0.05 * sqrt(2))
),

-- 50 per 1000 is at level 149, and the furthest likely figure at level 100.
expected_child_sampling_variances as (
    select 4 as population_id, 0 as age, (ln(max(ex) / min(ex)) / 1.96) ^ 2 as variance
    from ({{ log_quadratic_tables('100, 149') }})
    where age = 0
),

-- An error of a tenth in under-five mortality is five levels.
exactly_model_life_tables__limits as (
    select
        70 * exp(1.96 * sqrt(4e-4 + (5 * ln(max(ex) / min(ex))) ^ 2)) as ex_upper, 4900 / ex_upper as ex_lower,
        1e-5 as tolerance
    from ({{ log_quadratic_tables('150, 151') }})
    where age = 0
)

{% endcall %}
