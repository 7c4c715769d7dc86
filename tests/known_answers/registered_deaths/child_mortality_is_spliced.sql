-- Level 150 of the log-quadratic model has under-five mortality exp(-3). 1 and 2 give one of its two figures and get
-- the other. 3 gives both, in single years. 4 has mothers' reports of six years before.
{% call known_answer(['log_quadratic_summaries', 'splices', 'spliced_schedules']) %}

places as (select unnest([1, 2, 3, 4]), null, 'India', 'total', 'female', 2011, 2011),

{{ given_places() }},

model as (from {{ ref('model_levels') }} where model = 'log_quadratic' and sex = 'female' and level = 150),

infants as (select dx as q0 from model where age = 0),

given_model_entries (population_id, infant_q, under_five_q, from_children, entry_year) as (
    values
    (1, null, exp(-3), false, null), (2, (from infants) * (1 - 1e-11), null, false, null), (3, 0.04, 0.05, false, null),
    (4, null, exp(-3 + 6 * 0.045), true, 2005.5)
),

given_input_indicators (
    population_id, infant_mortality_per_1000, infant_mortality_se_per_1000, under_five_mortality_per_1000,
    under_five_mortality_se_per_1000
) as (
    values (1, null, null, 50, 4), (2, 40, 2, null, null)
),

given_recorded_rates as (select population_id, 5 as age from given_populations),

given_death_rates__schedules as (select 3 as population_id, 'recorded' as variant, age from range(5) as ages (age)),

expected_log_quadratic_summaries as (
    select
        'female' as sex, 150 as level, max(years_above / lx) filter (age = 5) as e5,
        max(years_above / lx) filter (age = 60) as e60,
        -sum(ln(1 - dx / lx)) filter (age between 15 and 55) as adult_hazard
    from model
),

expected_splices as (
    select
        unnest([1, 2, 4]) as population_id, q0 as infant_q, exp(-3) as under_five_q,
        unnest([0.08, 0.05, 0.15]) as relative_se
    from infants
),

expected_spliced_schedules (population_id, age, age_width, qx, ax) as (
    select 1, 1, 4, 1 - (1 - exp(-3)) / (1 - q0), 1.524 - 1.627 * q0 from infants
    union all
    values
    (3, 0, 1, 0.04, 0.17), (3, 2, 1, 1 - (95 / 96) ^ log(5, 3 / 2), 0.5), (3, 4, 1, 1 - (95 / 96) ^ log(5, 5 / 4), 0.5)
)

{% endcall %}
