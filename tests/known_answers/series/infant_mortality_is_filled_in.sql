-- Males have 200 of the 190.24 of both sexes in 1905, and so that share of the 100 in 1915. Both sexes in another area
-- halve every decade: a line fills a gap, a decline is taken off, and the trend goes on beyond the last.
{% call known_answer(['brass_infant_mortality']) %}

cases (population_id, sexes_id, series_id, sex, mean_year, rate) as (
    values
    (1, 1, 11, 'male', 1905, 200), (2, 1, null, 'female', 1905, 180), (3, 2, 11, 'male', 1915, null),
    (4, 2, null, 'both', 1915, 100),
    (5, 5, 12, 'both', 1905, 160), (6, 6, 12, 'both', 1910, null), (7, 7, 12, 'both', 1925, 40),
    (8, 8, 12, 'both', 1935, null), (9, 9, 12, 'both', 1955, null)
),

given_populations as (select population_id, sexes_id, sex from cases),

given_brass_periods as (
    select * exclude (rate), 105 as brass_boys_per_100_girls, 'yes' as brass_as_published from cases
),

given_input_indicators as (select population_id, rate as infant_mortality_per_1000 from cases where population_id != 5),

given_series_life_tables (population_id, age, qx) as (values (5, 0, 0.16)),

given_input_parameters (population_id, method, parameter, value) as (
    values (8, 'brass_relational', 'infant_decline_per_1000', 20)
),

expected_brass_infant_mortality (population_id, is_as_published, rate) as (
    values
    (3, false, 100 * 200 / (39000 / 205)), (3, true, 100 * 200 / 190.2), (6, false, 130), (8, false, 20), (9, false, 5)
)

{% endcall %}
