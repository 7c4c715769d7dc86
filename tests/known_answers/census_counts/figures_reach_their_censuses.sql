-- A figure for both sexes reaches the pair of each. Displaced persons, if there are any, are no residents.
{% call known_answer(['census_correction_figures']) %}

places as (select unnest([1, 2, 3]), null, 'A', 'total', unnest(['male', 'female', 'both']), 2001, 2011),

{{ given_places() }},

given_census_pairs (population_id, second_total) as (values (1, 500), (2, 400)),

given_keyed_parameters (population_id, method, parameter, value) as (values (3, 'census_corrections', 'overcount', 9)),

given_migrants_by_census_age (population_id, displaced) as (values (1, 20)),

exactly_census_correction_figures (population_id, second_residents, shared_overcount) as (
    values (1, 480, 9), (2, 400, 9)
)

{% endcall %}
