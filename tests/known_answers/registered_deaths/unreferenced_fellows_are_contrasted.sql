-- Worked out: a rural part three years above its towns, and five siblings whose median e5 is 62.
{% call known_answer(['plain_contrasts']) %}

places as (
    values (1, null, 'A', 'rural', 'female', 2010, 2010), (2, null, 'A', 'urban', 'female', 2010, 2010)
    union all
    select 10 + n, 'B', 'B' || n, 'total', 'male', 2011, 2011 from range(1, 6) as siblings (n)
),

{{ given_places() }},

given_level_departures as (
    select *, false as has_reference
    from (
        values (1, 68, 0.79), (2, 65, 2), (11, 46.9, 1), (12, 60, 1), (13, 62, 1), (14, 63, 1), (15, 76.9, 1)
    ) as departures (population_id, e5, own_variance)
),

exactly_plain_contrasts (population_id, residence_score, sibling_lead) as (
    values (1, 1.5, null), (2, 1.5, null), (11, null, -15.1)
)

{% endcall %}
