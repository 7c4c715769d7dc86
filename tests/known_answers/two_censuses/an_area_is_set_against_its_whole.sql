-- The country's tables lie 2 years before and 6 after the middle of the period. A large state's censuses give an e5
-- that is 4 years above the country's, and its rural part's 5 above. The errors of ln e(x) are made up. Student's t for
-- 15 degrees of freedom is 2.131.
{% call known_answer([
    'census_anchors', 'census_anchored__eligible', 'census_anchored_levels', 'census_anchor_ages',
    'census_anchored__limits',
    'census_anchored__notes', 'census_limits'
]) %}

places as (
    values (1, null, 'Country', 'total', 'male', 2001, 2011), (2, 'Country', 'State', 'total', 'male', 2001, 2011),
    (3, 'Country', 'State', 'rural', 'male', 2001, 2011), (4, null, 'Country', 'total', 'male', 2004, 2004),
    (5, null, 'Country', 'total', 'male', 2012, 2012), (6, null, 'Country', 'total', 'female', 2001, 2011),
    (7, 'Country', 'State', 'total', 'female', 2001, 2011), (8, null, 'Country', 'total', 'female', 2000, 2002)
),

{{ given_places() }},

given_census_projection__eligible as (select unnest([1, 2, 3, 6, 7]) as population_id),

given_quotable_observed_tables as (
    select unnest([4, 5, 8]) as population_id, population_id as table_id, 0 as first_age, 85 as open_age
),

given_observed_table_ages as ({{ abridged_tables('(values (4, 1), (5, 1.5), (8, 1)) as scales (table_id, scale)') }}),

given_projection_expectancies as (
    select unnest([1, 2, 3, 6, 7]) as population_id, age_from, unnest([60, 64, 65, 60, 64]) as e5
    from range(40, 55, 5) as ages (age_from)
),

given_intercensal_periods as (
    select population_id, population_id in (2, 7) as is_large_area, true as has_known_error
    from given_census_projection__eligible
),

given_estimated_tables (table_id, population_id, method) as (
    values (13, 3, 'census_anchored'), (17, 7, 'census_anchored'), (27, 7, 'preston_bennett')
),

given_estimated_table_ages as (select table_id, 0 as age, 70 as ex from given_estimated_tables),

given_census_errors as (
    select
        0 as age, unnest(['large_area', 'small_area', 'rural', 'urban', 'year', 'preston_bennett']) as error_of,
        unnest([1, 2, 3, 4, 0.1, 9]) / 1e4 as variance
),

mixed as (
    select
        age, age_width, sum(weight * lx) as alive, sum(weight * dx) as dying, sum(weight * dx * ax) as years,
        sum(weight * lx * ex) as above
    from (select *, if(table_id = 4, 0.75, 0.25) as weight from given_observed_table_ages where table_id < 8)
    group by all
),

exactly_census_anchored_levels (population_id, e5_difference, years_away) as (
    values (2, 0.47 * 4, 0), (3, 0.2 * 5, 0), (7, 0.47 * 4, 5)
),

expected_census_anchor_ages as (
    select 2 as population_id, age, age_width, dying / alive as qx, years / dying as ax, above / alive as ex
    from mixed
    where age in (1, 60, 85)
),

exactly_census_anchored__limits as (
    select
        unnest([13, 17]) as table_id,
        70 * exp(2.131 * sqrt(unnest([5e-4 + ln(70 * alive / above) ^ 2, 3.5e-4]))) as ex_upper,
        4900 / ex_upper as ex_lower
    from mixed
    where age = 0
),

exactly_census_anchored__notes (table_id, reference_year) as (values (17, 2001.5)),

exactly_census_limits (table_id, ex_lower, ex_upper) as (values (27, 70 / exp(0.0588), 70 * exp(0.0588)))

{% endcall %}
