-- A curve of 1961 that bends the wrong way is told, and a smoothing that a census lacks the ages for, once. The rows of
-- 1961 are single years to 69. A group with no positive total keeps its counts, and fractions are repaired like counts.
{% call known_answer(['negative_groups', 'paired_censuses', 'smoothed_population__problems']) %}

given_census_1961_counts (population_id, age, counted, population, curvature) as (
    values (1, 0, 100, 100, -0.01), (1, 69, 5, 0, 0), (1, 70, 5, 5, 0), (2, 0, 100, 100, 0)
),

given_smoothed_groups (population_id, method, age, group_age, counted, population) as (
    values
    (3, 'arriaga', 0, 0, 0.1, -0.25), (3, 'arriaga', 5, 0, 0.3, 0.75), (4, 'arriaga', 0, 0, 2, -1),
    (4, 'arriaga', 5, 0, 3, 1)
),

given_populations as (select unnest([1, 2, 3, 4]) as population_id),

given_census_smoothing_choices (population_id, census, census_id, method) as (
    values (8, 1, 3, 'arriaga'), (8, 2, 4, 'arriaga'), (9, 1, 1, 'arriaga'), (9, 2, 4, 'arriaga')
),

given_smoothing_requests (population_id, method, obstacle, from_single_years) as (
    values (1, 'arriaga', 'more groups', true), (3, 'arriaga', null, false), (4, 'arriaga', null, false)
),

exactly_paired_censuses (population_id, census, age, population) as (
    values (8, 1, 0, 0.125), (8, 1, 5, 0.375), (8, 2, 0, 2), (8, 2, 5, 3)
),

expected_smoothed_counts (population_id, age, age_width, repaired) as (
    values (1, 0, 1, false), (1, 69, 1, false), (1, 70, null, false)
),

exactly_smoothed_population__problems (population_id, code) as (
    values
    (1, 'few_young_children'), (3, 'negative_count_repaired'), (4, 'negative_count_repaired'),
    (9, 'smoothing_not_applied')
)

{% endcall %}
