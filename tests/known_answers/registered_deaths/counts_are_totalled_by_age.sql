-- One death and ten person-years at each single age (1), and in five-year groups without (2) one that starts at 65.
-- People who add up to a census, to one part in 100,000, are out of date from two years away.
{% call known_answer(['counted_totals', 'outdated_populations']) %}

places as (
    select n, null, 'Area ' || n % 10, 'total', 'male', 2011, 2011
    from unnest([3, 4, 5, 6, 7, 13, 14, 15, 16, 17]) as ids (n)
),

{{ given_places() }},

given_deaths_and_exposure (population_id, age, deaths, exposure, years) as (
    select 1, age, 1, 10, 1 from range(90) as ages (age)
    union all
    select unnest([2, 8]), age, 1, 10, 1 from range(0, 65, 5) as ages (age)
    union all
    select 8, 65, 1, 10, 1
    union all
    select n, 0, 1, 1e6, 1 from range(3, 8) as ids (n)
),

given_age_distributions (population_id, is_count, stated, total, census_date) as (
    values
    (13, true, 1000009, 2e6, 2009.5), (14, true, 1000011, 2e6, 2009.5), (15, true, 1e6, 2e6, 2009.6),
    (16, true, 9e5, 1e6, 2013.5), (17, false, 1e6, 1e6, 2001)
),

expected_counted_totals (population_id, births, deaths_45_to_74, people_at_55, has_five_year_groups) as (
    values (1, 10, 30, 50, true), (2, 2, 4, 10, false), (8, 2, 5, 10, true)
),

exactly_outdated_populations (population_id, years_out) as (values (3, 2), (6, -2))

{% endcall %}
