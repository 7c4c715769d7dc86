-- A crude rate is weighed by people within ten years, from age 0 to an open group at 60 or later. The two sexes' counts
-- serve for both (5), but one sex's does not (6).
{% call known_answer(['nearest_people']) %}

counts (population_id, area, sex, year, first_age, open_age) as (
    values
    (11, 'A1', 'both', 2001, 0, 60), (12, 'A2', 'both', 2000, 0, 60), (13, 'A3', 'both', 2011, 1, 60),
    (14, 'A4', 'both', 2011, 0, 59), (15, 'A5', 'male', 2012, 0, 60), (16, 'A5', 'female', 2012, 0, 60),
    (17, 'A6', 'male', 2012, 0, 60), (18, 'A5', 'both', 2015, 0, 60)
),

places as (
    select n, null, 'A' || n, 'total', 'both', 2011, 2011 from range(1, 7) as areas (n)
    union all
    select population_id, null, area, 'total', sex, year, year from counts
),

{{ given_places() }},

given_model_entries as (select n as population_id, 0.01 as crude_rate from range(1, 7) as areas (n)),

given_age_distributions as (select population_id, first_age, open_age, true as is_count from counts),

given_input_population as (select population_id, 0 as age, 100 as population from counts),

exactly_nearest_people (population_id, years_apart, people_above) as (values (1, 10, 100), (5, 1, 200))

{% endcall %}
