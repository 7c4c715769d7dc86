-- Six areas with exactly the same rates, one of which records 80% of its deaths from age 5: smoothing must change
-- nothing.
{% call known_answer([
    'small_area_counts', 'small_area__eligible', 'small_area_standards', 'small_area_inputs', 'small_area_grids',
    'small_area_priors', 'small_area_fits', 'small_area_rates', 'small_area__schedules', 'small_area__limits'
]) %}

places as (select n, 'State', 'Area ' || n, 'total', 'female', 2011, 2011 from range(1, 7) as areas (n)),

{{ given_places() }},

standard as ({{ abridged_tables('(select 1 as table_id, 1 as scale)') }}),

given_deaths_and_exposure as (
    select
        population_id, age, person_years / 100 as exposure,
        dx / 100 * if(population_id = 1 and age >= 5, 0.8, 1) as deaths
    from given_populations, standard
),

given_chosen_completeness (population_id, completeness, is_applied) as (values (1, 0.8, true)),

given_estimated_tables (table_id, population_id, method) as (values (1, 2, 'small_area')),

given_estimated_table_ages as (from standard),

found_margins as (
    select age, (ex - ex_lower) / ex_error as below, (ex_upper - ex) / ex_error as above
    from computed_small_area__limits inner join standard using (age) inner join computed_small_area_rates using (age)
    where population_id = 2
),

expected_small_area_rates as (
    select unnest([1, 2]) as population_id, age, age_width, mx, 1e-3 as tolerance from standard
),

expected_small_area__schedules as (
    select 1 as population_id, 'adjusted' as variant, age, qx, 1e-3 as tolerance from standard where age >= 5
),

expected_margins as (select 0 as age, 1.959963985 as below, below as above)

{% endcall %}
