-- The higher sex must be over a year above expectation. Of two residences, one must be over half a year above and the
-- other below. Five siblings are a pool of their own (B), and smaller families are taken together (C and D).
{% call known_answer(['level_contrasts']) %}

cases (population_id, parent_area, area, residence, sex, e5_excess) as (
    values
    (1, null, 'P', 'total', 'male', 1.1), (2, null, 'P', 'total', 'female', 0), (3, null, 'Q', 'total', 'male', 0.9),
    (4, null, 'Q', 'total', 'female', 0), (5, null, 'R', 'rural', 'male', 0.55), (6, null, 'R', 'urban', 'male', -0.55),
    (7, null, 'S', 'rural', 'male', 0.45), (8, null, 'S', 'urban', 'male', -0.55), (9, null, 'T', 'rural', 'male', 2),
    (10, null, 'T', 'urban', 'male', 0.1)
    union all
    select 10 + n, 'B', 'B' || n, 'total', 'male', [1.9, 2.1, 3, 4, 4][n] from range(1, 6) as siblings (n)
    union all
    select 20 + n, if(n < 5, 'C', 'D'), 'C' || n, 'total', 'male', 6 from range(1, 6) as siblings (n)
),

places as (select * exclude (e5_excess), 2011 as first_year, 2011 as last_year from cases),

{{ given_places() }},

given_level_departures as (
    select population_id, e5_excess, true as has_reference, 2 as e5_error, 0 as own_variance from cases
),

expected_level_contrasts (population_id, sex_score, residence_score, sibling_score) as (
    values
    (1, 1, null, null), (3, null, null, null), (5, null, 1, null), (7, null, null, null), (9, null, null, null),
    (11, null, null, null), (12, null, null, 3 / sqrt(4.8)), (21, null, null, 6 / sqrt(4.8))
)

{% endcall %}
