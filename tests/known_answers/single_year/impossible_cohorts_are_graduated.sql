-- A ratio above 1 at age 2, and after it 1.3 times the hazards of West level 12. A prior of 0.25 draws them to the
-- model's.
{% call known_answer(['graduated_cohorts']) %}

survivors as (
    select if(age = 1, 2, age + 2) as age, if(age = 1, lx - 0.7 * dx, person_years / 5) as alive
    from ({{ west_tables(12) }})
    where age between 1 and 75
),

model as (
    select age, ln(alive / lead(alive, 2) over (order by age)) as hazard from survivors qualify hazard is not null
),

given_pivotal_cohorts as (
    select
        1 as population_id, 'refined' as single_year_form, age, if(age = 2, -0.01, 1.3 * hazard) as ten_year_hazard,
        exp(-ten_year_hazard) as survival_ratio
    from model
),

given_census_model_levels (population_id, method, family, sex, level) as (
    values (1, 'census_projection', 'west', 'female', 12)
),

exactly_graduated_cohorts as (
    select
        own.age, own.hazard * (1.3 - 0.075 / (0.25 + sum(near.hazard * exp(-((near.age - own.age) ^ 2) / 200))))
            as ten_year_hazard
    from model as own, model as near
    where near.age > 2
    group by own.age, own.hazard
)

{% endcall %}
