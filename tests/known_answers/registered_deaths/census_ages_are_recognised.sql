-- A census of 2011 found a tenth of A under 5. So are 1, in any number, and the parts 5 and 6 together; 2 is three in a
-- million off, 3 is under two years away, and 4 is of the other sex.
{% call known_answer(['reused_census_ages', 'level_verdicts']) %}

places as (
    values (1, null, 'A', 'total', 'male', 2021, 2021), (2, null, 'A', 'total', 'male', 2020, 2020),
    (3, null, 'A', 'total', 'male', 2012, 2013), (4, null, 'A', 'total', 'female', 2021, 2021),
    (5, 'A', 'A1', 'total', 'male', 2013, 2013), (6, 'A', 'A2', 'total', 'male', 2013, 2013)
),

{{ given_places() | replace(synthetic_id('own.area'), area_id('own.parent_area', 'own.area'))
    | replace(synthetic_id('own.parent_area'), area_id('above.parent_area', 'own.parent_area')) }},

given_known_areas (area) as (values ('A')),

given_census_child_shares (area, residence, sex, census_date, share_under_five) as (
    values ('A', 'total', 'male', 2011.25, 0.1)
),

given_counted_totals (population_id, people_under_five, people) as (
    values (1, 200003, 2e6), (2, 100003, 1e6), (3, 1e5, 1e6), (4, 1e5, 1e6), (5, 30, 100), (6, 70, 900)
),

given_level_departures (population_id, e5_excess) as (values (1, -0.6), (5, -0.4)),

exactly_reused_census_ages (population_id, years_out) as (values (1, 10.25), (5, 2.25), (6, 2.25)),

exactly_level_verdicts (population_id, code, is_population_dated, may_be_aged) as (
    values (1, null, false, true), (5, null, false, false)
)

{% endcall %}
