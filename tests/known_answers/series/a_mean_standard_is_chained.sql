-- The mean standard starts from the mean q at 5, and rises as the tables do that have deaths at both ages. A projection
-- is told to start off when smoothing moves the last e0 by over a year.
{% call known_answer(['brass_standards', 'brass_relational__problems']) %}

given_series_life_tables (series_id, population_id, age, qx) as (
    values (1, 1, 0, 0.5), (1, 1, 5, 0.1), (1, 1, 10, 0.2), (1, 2, 5, 0), (1, 2, 10, 0.5), (1, 3, 5, 0.3), (1, 3, 10, 0)
),

given_brass_periods as (
    select n as population_id, n as series_id, 'projected' as variant, 2020 as mean_year, 2010 as last_year
    from range(1, 3) as periods (n)
),

given_brass_trends as (select series_id, 10 + series_id as population_id from given_brass_periods),

given_brass_errors (population_id, first_age, ex, observed_ex) as (values (11, 0, 60, 61), (12, 0, 60, 61.1)),

expected_brass_standards (standard, age, standard_logit) as (
    values ('mean', 5, ln(0.25) / 2), ('mean', 10, ln(0.25 * 9 / 4) / 2)
),

exactly_brass_relational__problems (population_id, code) as (values (2, 'projection_starts_off'))

{% endcall %}
