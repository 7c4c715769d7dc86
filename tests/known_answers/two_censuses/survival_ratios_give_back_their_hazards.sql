-- 1: cohorts thinned by five-year hazards on a Gompertz curve. 2: two ratios above 1, which one pass of 1-2-1 removes.
-- Childhood follows Kohli's equations, and person-years Shukla's (1984, III C).
{% call known_answer([
    'census_cohorts', 'smoothed_survival_ratios', 'census_survival_probabilities', 'census_survival_ends',
    'census_survival__schedules'
]) %}

given_populations (population_id, sex) as (values (1, 'male'), (2, 'female')),

given_census_survival__eligible as (select population_id from given_populations),

given_intercensal_periods as (
    select
        population_id, true as is_decade, 0 as first_from, 0 as second_from, 70 as first_to, 70 as second_to,
        1.02 as date_factor
    from given_populations
),

given_census_pairs (population_id, first_census_id, second_census_id) as (values (1, 11, 12)),

given_input_population (population_id, age, stated_population) as (values (11, 20, 500), (12, 30, 400)),

given_input_indicators (population_id, infant_mortality_per_1000) as (values (1, 100), (2, 100)),

hazards as (select age, 0.01 * exp(0.05 * age) as hazard from range(0, 90, 5) as ages (age)),

given_corrected_censuses as (
    select
        population_id, unnest([1, 2]) as census, unnest([age, age + 10]) as age,
        unnest([1000, 1000 / 1.02 * if(population_id = 1, exp(-2 * hazard * exp(0.25)),
            case age when 0 then 1.02 when 25 then 1.06 else 0.9 - greatest(age - 35, 0) / 200 end)]) as population
    from given_populations, hazards
    where age <= 60
),

found_table as (
    select *, product(1 - qx) filter (qx < 1) over (order by age) / if(qx < 1, 1 - qx, 1) * 1e5 as lx, lx * qx as dx
    from computed_census_survival__schedules
    where population_id = 1 and variant = 'centred'
),

expected_census_cohorts (population_id, age, age_width, survival_ratio) as (
    values (1, 20, 5, 0.8), (1, 60, null, null)
),

expected_smoothed_survival_ratios (population_id, pass_count, age, smoothed_ratio) as (
    values (2, 1, 0, 0.93), (2, 1, 20, 0.94), (2, 1, 25, 0.98), (2, 1, 55, 0.8)
),

expected_census_survival_probabilities as (
    select 1 as population_id, 'as_published' as variant, age, 1 - exp(-hazard * (1 + exp(0.25)) / 2) as qx
    from hazards
    where age = 30
),

expected_census_survival_ends (population_id, variant, q1, q0) as (
    values
    (1, 'centred', (-34.08031 + 178.330 - 5.9083 - 100) / 900, 0.1),
    (2, 'centred', (-37.38633 + 193.462 - 8.88462 - 100) / 900, 0.1),
    (1, 'as_published', 44.2437817 / 900, 0.1 * (1 - 44.2437817 / 900))
),

expected_table as (select age, 5 as age_width, 1 - exp(-hazard) as qx from hazards where age between 10 and 80),

expected_table_2 as (
    select
        age,
        case age
            when 0 then 0.276 when 80 then 2.5 when 85 then log10(lx)
            else 2.5 + 5 / 24 * (lead(dx) over by_age - lag(dx) over by_age) / dx
        end as ax
    from found_table
    window by_age as (order by age)
    qualify age != 1
),

expected_table_3 (age, age_width) as (values (0, 1), (1, 4), (85, null))

{% endcall %}
