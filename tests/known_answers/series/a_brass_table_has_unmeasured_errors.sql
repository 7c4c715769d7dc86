-- A projection's error is measured for a line (1) but not for a quadratic (2), and to 15 years (not 3). A table from
-- given parameters has its own limit, if it starts at birth (4, not 5).
{% call known_answer(['brass_errors']) %}

tables (population_id, series_id, mean_year, variant, first_age) as (
    values
    (1, 1, 2015, 'projected', 0), (2, 2, 2015, 'projected', 0), (3, 1, 2016, 'projected', 0),
    (4, null, 2000, 'given', 0),
    (5, null, 2000, 'given', 5), (11, 1, 2000, 'smoothed', 0), (12, 2, 2000, 'smoothed', 0)
),

given_brass_periods as (select * exclude (first_age), false as is_proportional from tables),

given_estimated_tables as (
    select population_id as table_id, population_id, 'brass_relational' as method, variant, first_age from tables
),

given_estimated_table_ages as (select table_id, first_age as age, 60 as ex from given_estimated_tables),

given_series_life_tables (population_id, age, ex) as (values (11, 0, 60), (12, 0, 60)),

given_brass_trends (series_id, first_year, last_year, a2) as (values (1, 1990, 2000, 0), (2, 1990, 2000, 0.01)),

found_errors as (select *, unmeasured is null as is_measured from computed_brass_errors),

expected_errors (population_id, is_measured, half_width) as (
    values (1, true, 4.9), (2, false, 4.9), (3, false, 5.2), (4, true, 3.7), (5, false, null)
)

{% endcall %}
