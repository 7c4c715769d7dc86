-- Cohorts run over the ages that the first census shares with the second, ten years on. 2 and 3 share none. A cohort
-- that starts with nobody has no ratio.
{% call known_answer(['census_cohorts']) %}

given_intercensal_periods as (
    select *, true as is_decade, 1 as date_factor
    from (values (1, 0, 20, 15, 40), (2, 0, 20, 30, 40), (3, 10, 30, 0, 20)) as spans (population_id, first_from,
        first_to, second_from, second_to)
),

given_census_pairs as (
    select population_id, 11 as first_census_id, 12 as second_census_id from given_intercensal_periods
),

given_input_population as (
    select unnest([11, 12]) as population_id, age, unnest([if(age = 10, 0, 1), 0.5]) as stated_population
    from range(0, 45, 5) as ages (age)
),

given_corrected_censuses as (
    select pairs.population_id, counted.population_id - 10 as census, age, stated_population as population
    from given_census_pairs as pairs, given_input_population as counted
),

exactly_census_cohorts as (
    select *, 1 as population_id, survival_ratio as corrected_ratio
    from (values (5, 5, 1, 0.5), (10, 5, 0, null), (15, 5, 1, 0.5), (20, null, 5, 0.3)) as cohorts (age, age_width,
        first_population, survival_ratio)
)

{% endcall %}
