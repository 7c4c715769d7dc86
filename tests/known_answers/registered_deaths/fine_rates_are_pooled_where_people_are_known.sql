-- The rates at 70-79, 80-84 and 85+ are pooled into 70+ if the people are counted to 80 (1), but not if their open
-- group starts at 79 (2); nor if nobody dies there (3). With no growth known, the people of 80+ are shared as the years
-- lived. A differential missing at 70 is that of 65, and one missing earlier (4) leaves no growth at all.
{% call known_answer(['growth_differentials', 'bennett_horiuchi_ages']) %}

given_growth_sources as (
    select n as population_id, 'given' as variant, n as distribution_id from range(1, 5) as tables (n)
),

given_distributions_in_period as (select population_id, distribution_id, true as is_own from given_growth_sources),

given_age_distributions as (select population_id from given_growth_sources),

given_bennett_horiuchi_assumptions as (select population_id from given_growth_sources),

given_five_year_shares as (
    select
        distribution_id, age, if(age = 70 or (distribution_id = 4 and age = 30), null, age / 1e4) as growth_differential
    from given_growth_sources, range(0, 75, 5) as ages (age)
),

bounds as (
    select population_id, if(population_id = 2 and age = 80, 79, age) as age
    from given_growth_sources, range(0, 90, 5) as ages (age)
    where age != 75
),

given_input_population as (
    select *, lead(age) over (partition by population_id order by age) - age as age_width, 100 as population
    from bounds
    where age < 85
),

given_recorded_rates as (
    select
        *, lead(age) over (partition by population_id order by age) - age as age_width,
        if(population_id = 3 and age >= 70, 0, (age - 60) ^ 2 / 2500) as mx
    from bounds
),

given_bennett_horiuchi_recorded_tables as (
    select population_id, age, 2 as ax, if(age = 85, 1, 3) as person_years from bounds
),

found_open as (from computed_bennett_horiuchi_ages where age = 70),

found_growth as (from computed_growth_differentials where age = 70),

exactly_open (population_id, mx) as (values (1, (100 * 0.04 + 75 * 0.16 + 25 * 0.25) / 200)),

exactly_growth as (select unnest([1, 2, 3]) as population_id, 0.0065 as growth_differential)

{% endcall %}
