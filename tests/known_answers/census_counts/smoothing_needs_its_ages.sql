-- The procedure of 1961 takes single years from 0 to 77. That of 1971 takes them to 84, or to 80 for the grouping 1-5,
-- and a setting overrules the best grouping. The others take groups of five years that start on the fives (not 6 or 7).
{% call known_answer(['five_year_counts', 'smoothing_requests']) %}

cases (population_id, first_age, open_age, has_1961, has_1971) as (
    values
    (1, 0, 77, false, false), (2, 0, 78, true, false), (3, 0, 85, true, true), (4, 1, 85, false, false),
    (5, 0, 81, true, true)
),

given_populations as (select population_id from cases),

given_smoothed_population__eligible as (select population_id from cases),

{{ given_settings("(5, 'census_1971_grouping', '1-5')") }},

given_age_distributions as (select unnest([3, 6, 7]) as population_id, true as is_count),

given_input_population (population_id, age, age_width) as (
    select population_id, age, if(age < open_age, 1, null)
    from cases, range(86) as ages (age)
    where age between first_age and open_age
    union all
    values (6, 0, 10), (6, 10, null), (7, 1, 5), (7, 6, null)
),

found_requests as (select *, obstacle is null as is_met from computed_smoothing_requests where from_single_years),

found_counts as (select population_id, count(*) as groups from computed_five_year_counts group by all),

exactly_requests as (
    select population_id, unnest(['census_1961', 'census_1971']) as method, unnest([has_1961, has_1971]) as is_met
    from cases
),

exactly_counts (population_id, groups) as (values (3, 18))

{% endcall %}
