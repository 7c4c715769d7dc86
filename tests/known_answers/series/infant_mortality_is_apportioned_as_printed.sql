-- The paper rounds the rates of both sexes to one decimal before it apportions. A dropped rate (5) is interpolated, and
-- a drop_point of 0 drops nothing.
{% call known_answer(['brass_infant_mortality']) %}

cases (population_id, sexes_id, series_id, sex, mean_year, rate) as (
    values
    (1, 1, 11, 'male', 1905, 0.9), (2, 1, null, 'both', 1905, 0.054), (3, 2, 11, 'male', 1915, null),
    (4, 2, null, 'both', 1915, 100.04),
    (5, 5, 12, 'both', 1915, 500), (6, 6, 12, 'both', 1914, 0.8), (7, 7, 12, 'both', 1916, 0.2),
    (8, 8, 12, 'both', 1918, null)
),

given_populations as (select population_id, sexes_id, sex from cases),

given_brass_periods as (select * exclude (rate), 'yes' as brass_as_published from cases),

given_input_indicators as (select population_id, rate as infant_mortality_per_1000 from cases),

given_input_parameters (population_id, method, parameter, age, value) as (
    values (5, 'brass_relational', 'drop_point', 0, 1), (6, 'brass_relational', 'drop_point', null, 0)
),

expected_brass_infant_mortality (population_id, is_as_published, rate, rate_source) as (
    values
    (3, true, 900, 'apportioned'), (5, false, 0.5, 'interpolated'), (6, false, 0.8, 'reported'),
    (8, false, 0.05, 'extrapolated')
)

{% endcall %}
