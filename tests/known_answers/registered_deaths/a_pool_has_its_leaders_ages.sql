-- A pool has the age groups of its area with most deaths, and the other adds only to those that it shares.
{% call known_answer(['small_area_standards']) %}

given_small_area__eligible as (
    select
        unnest([1, 2]) as population_id, unnest([30, 7]) as deaths, 9 as standard_id, 9 as siblings_id,
        true as is_pooled
),

given_small_area_counts (population_id, age, next_age, deaths, exposure) as (
    values (1, 0, 5, 10, 100), (1, 5, null, 20, 200), (2, 0, 5, 1, 10), (2, 5, 50, 2, 20), (2, 50, null, 4, 40)
),

found_pool as (
    select unnest(ages) as age, unnest(deaths) as deaths, unnest(years_lived) as years_lived
    from computed_small_area_standards
),

exactly_pool (age, deaths, years_lived) as (values (0, 11, 110), (5, 20, 200))

{% endcall %}
