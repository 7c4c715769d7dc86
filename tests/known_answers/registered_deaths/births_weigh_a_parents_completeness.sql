-- Areas of 1,000 and 2,000 people have 30 and 40 births a year, of which 15 and 40 are recorded.
{% call known_answer(['weighted_completeness']) %}

places as (select unnest([1, 2]) as n, 'State', 'District ' || n, 'total', 'male', 2011, 2011),

{{ given_places() }},

given_recorded_rates (population_id, age, deaths, exposure, years) as (values (1, 5, 10, 3000, 3), (2, 5, 10, 2000, 1)),

given_chosen_completeness (population_id, birth_rate_per_1000, birth_completeness) as (values (1, 30, 0.5), (2, 20, 1)),

exactly_weighted_completeness (birth_completeness) as (values (55 / 70))

{% endcall %}
