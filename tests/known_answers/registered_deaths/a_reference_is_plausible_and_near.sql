-- A supplied table is a reference if its e0 is from 20 to 90, and it lies within 25 years. Only a table of the area
-- itself is its own. Each case has a country of its own.
{% call known_answer(['reference_levels']) %}

cases (n, e0, year, is_reference) as (
    values
    (1, 20, 1986, true), (2, 90, 2036, true), (3, 19.9, 2011, false), (4, 90.1, 2011, false), (5, 60, 1985, false),
    (6, 60, 2011, true)
),

places as (
    select n, if(n = 6, 'Country 6', null), if(n = 6, 'State', 'Country ' || n), 'total', 'male', 2011, 2011 from cases
    union all
    select 10 + n, null, 'Country ' || n, 'total', 'male', year, year from cases
),

{{ given_places() }},

given_observed_tables as (select n as population_id, 'death_rates' as method, 'recorded' as variant from cases),

given_observed_levels as (select 10 + n as population_id, 'supplied' as method, e0, 60 as e5 from cases),

exactly_reference_levels as (select n as population_id, n < 6 as is_own_area from cases where is_reference)

{% endcall %}
