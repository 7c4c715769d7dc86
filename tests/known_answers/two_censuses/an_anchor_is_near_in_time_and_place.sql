-- Rural censuses of 2001-11, each case in a country of its own. The whole's table must lie within ten years (1, not 2)
-- and run from birth to 60 (not 3 or 4). Its rural table is worth five years beyond the three that cost nothing (5, not
-- 6). The area two above serves where the parent has no censuses (7).
{% call known_answer(['census_anchors']) %}

tables (table_id, country, residence, period_start, period_end, first_age, open_age) as (
    values
    (11, 1, 'total', 2016, 2016, 0, 60), (21, 2, 'total', 2016, 2017, 0, 60), (31, 3, 'total', 2006, 2006, 1, 60),
    (41, 4, 'total', 2006, 2006, 0, 59), (51, 5, 'total', 2006, 2006, 0, 60), (52, 5, 'rural', 2013, 2014, 0, 60),
    (61, 6, 'total', 2006, 2006, 0, 60), (62, 6, 'rural', 2014, 2015, 0, 60), (71, 7, 'total', 2006, 2007, 0, 60),
    (72, 7, 'total', 2005, 2006, 0, 60)
),

places as (
    select n, if(n = 7, 'Region', 'Country ' || n), 'State ' || n, 'rural', 'male', 2001, 2011
    from range(1, 8) as states (n)
    union all
    select 8, 'Country 7', 'Region', 'total', 'male', 1950, 1950
    union all
    select table_id, null, 'Country ' || country, residence, 'male', period_start, period_end from tables
    union all
    select 100 + table_id, null, 'Country ' || country, residence, 'male', 2001, 2011 from tables where table_id != 72
),

{{ given_places() }},

given_census_projection__eligible as (select population_id from given_populations where period_start = 2001),

given_quotable_observed_tables as (select table_id, table_id as population_id, first_age, open_age from tables),

found_anchors as (from computed_census_anchors where population_id < 8),

exactly_anchors as (
    select *, true as has_censuses_above
    from (
        values
        (1, 11, 1, 1, 10), (2, null, null, null, null), (3, null, null, null, null), (4, null, null, null, null),
        (5, 52, 1, 1, 7.5), (6, 61, 1, 1, 0), (7, 71, 2, 0.5, 0), (7, 72, 2, 0.5, 0)
    ) as anchors (population_id, table_id, steps_up, weight, years_away)
),

expected_census_anchors (population_id, table_id, steps_up, has_censuses_above) as (values (152, 51, 0, false))

{% endcall %}
