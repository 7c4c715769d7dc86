-- A table worked from the definitions. Schedules 2 to 6 are no life tables.
{% call known_answer(['observed_tables', 'observed_table_ages', 'all_table_ages', 'table_summaries']) %}

given_observed_schedules as (
    select *, 'supplied' as method, 'completed' as variant
    from (
        values
        (1, 0, 1, 0.1, 0.3), (1, 1, 4, 0.05, 1.5), (1, 5, 10, 0.02, 5), (1, 15, 45, 0.25, 30), (1, 60, null, 1, 15),
        (2, 0, 5, 1.1, 2), (2, 5, null, 1, 50),
        (3, 0, 5, 0.1, 6), (3, 5, null, 1, 50),
        (4, 0, 5, -0.1, 2), (4, 5, null, 1, 50),
        (5, 0, 5, 0.1, 2), (5, 5, null, 1, 1100),
        (6, 0, 5, 0.1, 2), (6, 10, null, 1, 50)
    ) as schedules (population_id, age, age_width, qx, ax)
),

exactly_observed_table_ages (age, lx, dx, person_years, person_years_above, mx, ex) as (
    values
    (0, 100000, 10000, 93000, 5687175, 10000 / 93000, 56.87175),
    (1, 90000, 4500, 348750, 5594175, 4500 / 348750, 5594175 / 90000),
    (5, 85500, 1710, 846450, 5245425, 1710 / 846450, 61.35),
    (15, 83790, 20947.5, 3456337.5, 4398975, 20947.5 / 3456337.5, 52.5),
    (60, 62842.5, 62842.5, 942637.5, 942637.5, 1 / 15, 15)
),

exactly_table_summaries (
    e0, e5, e60, infant_mortality_per_1000, under_five_mortality_per_1000, adult_mortality_per_1000
) as (
    values (56.87175, 61.35, 15, 100, 145, 250)
)

{% endcall %}
