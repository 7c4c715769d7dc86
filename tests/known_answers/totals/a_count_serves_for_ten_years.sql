-- A part's people are a count from age 0 within ten years (1, not 2 or 3).
{% call known_answer(['combined_people']) %}

places as (
    select n + unnest([0, 10]), null, 'Area ' || n, 'total', 'male', unnest([2011, [2001, 2000, 2010][n]]) as year, year
    from range(1, 4) as areas (n)
),

{{ given_places() }},

given_total_parts as (select unnest([1, 2, 3]) as part_base_id, 'life_table' as input_table),

given_age_distributions as (
    select unnest([11, 12, 13]) as population_id, true as is_count, unnest([0, 0, 1]) as first_age
),

given_input_population as (select population_id, first_age as age, 50 as population from given_age_distributions),

exactly_combined_people (population_id, people) as (values (1, 50))

{% endcall %}
