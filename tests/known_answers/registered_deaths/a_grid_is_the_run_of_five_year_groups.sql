-- A wider group under 50 is left out with all below it, and one from 50 starts the open group. That must start at 55
-- or later; and for rates without exposure at 80, unless it is their own. Bounds off the fives are ignored.
{% call known_answer(['death_distribution_grids']) %}

cases (population_id, missing_age, last_census_age, last_rate_age, exposure, first_age, open_age, is_fit) as (
    values
    (1, 50, 70, 70, 9, 55, 70, true), (2, 55, 70, 70, 9, 0, 50, false), (3, 60, 70, 70, 9, 0, 55, true),
    (4, -1, 80, 85, null, 0, 80, true), (5, -1, 75, 85, null, 0, 75, false), (6, -1, 75, 75, null, 0, 75, true),
    (7, -1, 95, 95, 9, 0, 85, true)
),

given_populations as (select population_id from cases),

given_death_periods as (select population_id, population_id as pair_id from cases),

given_census_pairs as (select population_id from cases),

ages (age) as (select 1 union all from range(0, 100, 5)),

given_recorded_rates as (
    select population_id, age, if(age < last_rate_age, 5, null) as age_width, exposure
    from cases, ages
    where age != missing_age and age <= last_rate_age
),

given_corrected_censuses as (
    select population_id, age, unnest([1, 2]) as census from cases, ages where age <= last_census_age
),

found_grids as (select * replace (is_fit is true as is_fit) from computed_death_distribution_grids),

exactly_grids as (select population_id, first_age, open_age, is_fit, 0 as net_migration from cases)

{% endcall %}
