-- Each kind of evidence beside the next weaker. A part's people are those at risk in a year, else its count nearest in
-- time.
{% call known_answer(['combined__notes', 'combined_people']) %}

kinds as (select ['supplied', 'measured', 'corrected', 'smoothed', 'modelled', 'projected'] as weakening),

given_combined_parts as (
    select n as table_id, unnest(weakening[n:n + 1]) as evidence from kinds, range(1, 6) as pairs (n)
),

places as (
    values
    (1, null, 'A', 'total', 'male', 2011, 2013), (2, null, 'B', 'total', 'male', 2011, 2011),
    (3, null, 'B', 'total', 'male', 2009, 2009),
    (4, null, 'B', 'total', 'male', 2005, 2005)
),

{{ given_places() }},

given_total_parts as (select unnest([1, 2]) as part_base_id, 'life_table' as input_table),

given_deaths_and_exposure (population_id, age, exposure, years) as (values (1, 0, 600, 3)),

given_age_distributions as (select unnest([3, 4]) as population_id, true as is_count, 0 as first_age),

given_input_population (population_id, age, population) as (values (3, 0, 50), (4, 0, 40)),

exactly_combined__notes as (select n as table_id, weakening[n + 1] as evidence from kinds, range(1, 6) as pairs (n)),

exactly_combined_people (population_id, people) as (values (1, 200), (2, 50))

{% endcall %}
