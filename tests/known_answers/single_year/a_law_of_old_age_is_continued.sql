-- Hazards on Makeham's curve (1) and Gompertz's (2) from age 12 go on along it until they pass 2. Childhood meets the
-- infant mortality given, and its person-years are the integral of its survivors, to the error of a four-point rule.
{% call known_answer(['single_year_tails', 'childhood_curves', 'census_single_year__schedules']) %}

given_single_year_requests as (
    select
        unnest([1, 2]) as population_id, unnest(['makeham', 'gompertz']) as tail_law,
        unnest(['quadratic', 'linear']) as childhood_curve,
        unnest(['yes', 'no']) as smooth_childhood_join, 0.15 as q0, 12 as childhood_end_age,
        'refined' as single_year_form
),

laws as (
    select population_id, age, if(population_id = 1, 0.004, 0) + 0.05 * 1.1 ^ (age - 60) as hazard
    from given_single_year_requests, range(3, 111) as ages (age)
),

given_whole_age_survival as (
    select population_id, age, 60 as last_age, exp(-if(age < 12, 0.004 + 0.06 * 0.65 ^ age, hazard)) as px
    from laws
    where age <= 60
),

found_years as (
    select
        *, product(1 - qx) over by_age as next_alive, next_alive / (1 - qx) as alive,
        (13 * (alive + next_alive) - alive / (1 - lag(qx) over by_age) - next_alive * (1 - lead(qx) over by_age)) / 24
            as lived,
        round((lived - next_alive) / (alive - next_alive) - ax, 3) as ax_error,
        round(qx - (9 * (lag(qx) over by_age + lead(qx) over by_age) - lag(qx, 3) over by_age - lead(qx, 3) over by_age)
            / 16, 12) as join_error
    from computed_census_single_year__schedules
    window by_age as (partition by population_id order by age)
    qualify age in (0, 8, 12, 60, 61, 80) or age_width is null
),

expected_years as (
    select
        population_id, age, if(age = 99, 1, 1 - exp(-hazard)) as qx, if(age = 99, 1 / hazard, 0.5) as ax,
        1e-7 as tolerance
    from laws
    where age in (60, 61, 80, 99)
),

expected_years_2 as (select unnest([1, 2]) as population_id, 0 as age, 0.15 as qx, 1e-7 as tolerance),

expected_years_3 as (select unnest([1, 2]) as population_id, 8 as age, 0 as ax_error),

expected_years_4 as (select 1 as population_id, 12 as age, 0 as join_error),

expected_single_year_tails (population_id, tail_from_age, growth, constant, tolerance) as (
    values (1, 61, 1.1, 0.004, 1e-7)
)

{% endcall %}
