-- Worked out: two sexes, a rural and an urban part, and five siblings with excesses of 1 to 5 years.
-- The people of 1 add up to a census of ten years before, and its deaths span three years.
{% call known_answer(['level_contrasts', 'outdated_populations', 'level_verdicts']) %}

places as (
    values (1, null, 'A', 'rural', 'female', 2010, 2012), (2, null, 'A', 'rural', 'male', 2010, 2012),
    (3, null, 'A', 'urban', 'female', 2010, 2012), (4, null, 'A', 'rural', 'female', 2001, 2001)
    union all
    select 10 + n, 'B', 'B' || n, 'total', 'male', 2011, 2011 from range(1, 6) as siblings (n)
),

{{ given_places() }},

given_level_departures as (
    select *, true as has_reference, 2 as e5_error
    from (
        values (1, 4, 0.5), (2, 1, 0.29), (3, -1, 2.29)
        union all
        select 10 + n, n, if(n = 1, 0.2, 0.3) from range(1, 6) as siblings (n)
    ) as departures (population_id, e5_excess, own_variance)
),

given_counted_totals (population_id, people) as (values (1, 5000)),

given_age_distributions (population_id, is_count, stated, total) as (values (4, true, 4900, 5000)),

given_death_totals (population_id, has_years) as (values (1, false)),

expected_level_contrasts (population_id, sex_score, rural_lead, residence_score) as (
    values (1, 3 / sqrt(2), 5, 2.5), (3, null, 5, 2.5)
),

expected_level_contrasts_2 as (
    select
        unnest([11, 12]) as population_id,
        unnest([null, (1 / 4.2 + 14 / 4.3) / weight / sqrt(4 + 1 / weight)]) as sibling_score
    from (select 1 / 4.2 + 4 / 4.3 as weight)
),

expected_level_verdicts (population_id, years_out, years_spanned, code) as (values (1, 10, 3, 'population_out_of_date'))

{% endcall %}
