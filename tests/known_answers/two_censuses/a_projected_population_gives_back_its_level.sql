-- The later census is the first projected by West levels 12 and 13, mixed as 1 to 3, and then cut by 2% for its early
-- date.
{% call known_answer([
    'projection_levels', 'projection_expectancies', 'census_model_levels', 'census_model_schedules'
]) %}

given_intercensal_periods (population_id, family, sex, first_from, first_to, date_factor) as (
    values (1, 'west', 'female', 0, 70, 1.02)
),

given_census_projection__eligible (population_id) as (values (1)),

{{ given_settings("(1, 'projection_as_published', 'yes')") }},

west as (select *, if(level = 12, 0.25, 0.75) as weight from ({{ west_tables('12, 13') }})),

lived as (
    select level, weight, age // 5 * 5 as age, sum(person_years) as years, max(person_years_above) as above
    from west
    group by all
),

first_census as (select age, 1000 - 11 * age as population from range(0, 75, 5) as ages (age)),

given_corrected_censuses as (
    select 1 as population_id, 1 as census, * from first_census
    union all
    select
        1, 2, older.age, sum(weight * population * if(younger.age = 70, older.above / younger.above,
            older.years / younger.years)) / 1.02
    from first_census inner join lived as younger using (age)
    inner join (select level, age, years, above
        from lived) as older on younger.level = older.level and older.age = younger.age + 10
    group by older.age
),

found_tables as ({{ first_expectancy('computed_census_model_schedules', 'variant') }}),

exactly_projection_expectancies as (
    select age as age_from, 12.75 as level, false as is_held, 0 as e5_spread from range(10, 55, 5) as ages (age)
),

expected_tables as (select 'west' as variant, sum(weight * ex) as ex from west where age = 0),

-- Shukla's L(1) = 0.034 l(0) + 1.184 l(1) + 2.782 l(5).
expected_census_model_schedules as (
    select
        'as_published' as variant, 1 as age, q1 as qx,
        (0.034 + (1 - q0) * (1.184 + (2.782 - 4) * (1 - q1))) / ((1 - q0) * q1) as ax
    from (select sum(weight * qx) filter (age = 0) as q0, sum(weight * qx) filter (age = 1) as q1 from west)
)

{% endcall %}
