-- Gompertz's line goes through ages from 40, and a level one (2) gives way to the model's at 60 to 75. Under-five
-- mortality below the infants' leaves a table that starts at 5. Where the deaths of a group are few beside its
-- neighbours', or none, its ax is the middle; and the open group lives a year at least.
{% call known_answer(['census_survival_ends', 'census_survival__schedules']) %}

given_populations (population_id, sex) as (values (1, 'male'), (2, 'male')),

given_input_indicators (population_id, infant_mortality_per_1000, under_five_mortality_per_1000) as (
    values (1, 100, 100), (2, 100, 99)
),

given_census_survival_probabilities as (
    select
        population_id, 'centred' as variant, age,
        case when age = 20 then 1e-4 when age = 10 then 0 when age < 40 or population_id = 2 then if(age = 25, 0.3,
            0.05) else 1 - exp(-exp(0.08 * age - 4.5 + if(age in (40, 55), 0.1, -0.1))) end as qx
    from given_populations, range(5, 60, 5) as ages (age)
),

given_census_model_schedules as (
    select
        2 as population_id, 'census_projection' as method, 'west' as variant, age,
        1 - exp(-exp(0.07 * age - 6 + if(age in (65, 70), -0.1, 0.1))) as qx
    from unnest([55, 60, 65, 70, 75, 76, 80]) as ages (age)
),

found_tables as (select population_id, min(age) as first_age from computed_census_survival__schedules group by all),

exactly_census_survival_ends (population_id, is_sound, intercept, slope) as (
    values (1, true, -4.5, 0.08), (2, false, -6, 0.07)
),

expected_census_survival__schedules_2 (age, qx) as (values (85, 1)),

exactly_tables (population_id, first_age) as (values (1, 0), (2, 5)),

expected_census_survival__schedules (population_id, age, ax, is_uneven) as (
    values (2, 5, 2.5, false), (2, 10, 2.5, false), (2, 20, 2.5, true), (1, 85, 1, false)
)

{% endcall %}
