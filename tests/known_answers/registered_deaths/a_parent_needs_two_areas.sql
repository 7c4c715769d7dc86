-- Two areas give their parent a completeness, and one does not. A rural part is contrasted only if it leads, and an
-- area is unlike its siblings beyond 12 years, if there are five of them.
{% call known_answer(['weighted_completeness', 'plain_contrasts']) %}

cases (population_id, parent_area, area, residence, e5) as (
    values
    (1, 'A', 'A1', 'total', 60), (2, 'A', 'A2', 'total', 60), (3, 'B', 'B1', 'total', 60),
    (4, null, 'C', 'rural', 60.55), (5, null, 'C', 'urban', 60)
    union all
    select 10 + n, 'D', 'D' || n, 'total', [47.9, 60, 60, 60, 71.9][n] from range(1, 6) as siblings (n)
    union all
    select 20 + n, 'E', 'E' || n, 'total', [40, 60, 60, 60][n] from range(1, 5) as siblings (n)
),

places as (select * exclude (e5), 'male' as sex, 2011 as first_year, 2011 as last_year from cases),

{{ given_places() }},

given_level_departures as (select population_id, e5, 0 as own_variance, false as has_reference from cases),

given_recorded_rates as (select unnest([1, 2, 3]) as population_id, 5 as age, 30 as deaths, 1 as years),

given_chosen_completeness (population_id, completeness_of_deaths) as (values (1, 0.5), (2, 1), (3, 1)),

exactly_weighted_completeness (area, completeness) as (values ('A', 2 / 3)),

exactly_plain_contrasts (population_id, residence_score) as (values (4, 0.5), (5, 0.5), (11, null))

{% endcall %}
