-- An open group from 65 counts as five years: 69+ gives a fifth to 65-69. One from 64 is spread as the people are, and
-- so are migrants with no stated age at all.
{% call known_answer(['migrants_by_census_age']) %}

given_migration_series as (
    select *, population_id as series_id, false as is_share, 'net' as kind
    from (values (1, 69, 100), (2, 64, 70), (3, null, 110), (4, 70, 1), (4, null, 2)) as series (population_id, age,
        amount)
),

given_paired_censuses as (
    select
        n as population_id, 2 as census, unnest([60, 65, 70]) as age, unnest([5, 5, null]) as age_width,
        unnest([500, 400, 200]) as population
    from range(1, 5) as pairs (n)
),

exactly_migrants_by_census_age (population_id, age, given_migrants) as (
    values
    (1, 65, 20), (1, 70, 80), (2, 60, 10), (2, 65, 40), (2, 70, 20), (3, 60, 50), (3, 65, 40), (3, 70, 20), (4, 70, 3)
)

{% endcall %}
