-- Deaths may pass the people by three, or from 70 three times the people by three. Under 70 they may pass them at all
-- only where the mean group is of 100 or fewer.
{% call known_answer(['small_area_counts']) %}

cases (population_id, age, deaths, exposure, others, is_kept) as (
    values
    (1, 69, 5, 2, 2, true), (2, 69, 5.1, 2, 2, false), (3, 70, 9, 2, 2, true), (4, 70, 9.1, 2, 2, false),
    (5, 69, 3, 2, 198, true), (6, 69, 3, 2, 199, false), (7, 70, 3, 2, 199, true), (8, 69, 2, 2, 199, true)
),

given_deaths_and_exposure as (
    select population_id, unnest([0, age]) as age, unnest([0, deaths]) as deaths, unnest([others, exposure]) as exposure
    from cases
),

given_observed_problems as (select population_id, 'error' as severity, 'nobody_exposed' as code from cases),

found_areas as (select distinct population_id from computed_small_area_counts),

exactly_areas as (select population_id from cases where is_kept)

{% endcall %}
