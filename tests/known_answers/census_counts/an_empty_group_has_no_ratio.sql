-- No ratio divides by nobody, and Myers' range must be two or more whole decades.
{% call known_answer(['grouping_ratios', 'age_quality_problems']) %}

places as (values (1, null, 'A', 'total', 'male', 2011, 2011), (2, null, 'A', 'total', 'female', 2011, 2011)),

{{ given_places() }},

given_age_ratios__eligible as (select population_id from given_populations),

given_age_groupings as (
    select unnest([1, 2]) as population_id, 0 as grouping_start, age, unnest([males, females])::double as population
    from (values (0, 0, 0), (5, 4, 0), (10, 0, 1)) as counts (age, males, females)
),

given_grouping_scores as (
    select distinct sexes_id, 0 as grouping_start, 5 as age_ratio_score_female from given_populations
),

given_heaping_estimates (population_id, myers_from_age, myers_to_age) as (
    values (3, 10, 29), (4, 10, 19), (5, 10, 30), (6, 10, 39)
),

given_input_population (population_id, age, age_width) as (values (3, 0, 1), (6, 0, 5)),

expected_grouping_ratios (population_id, age, age_ratio, sex_ratio, masculinity_proportion, percent_excess_males) as (
    values (1, 0, null, null, null, null), (1, 5, null, null, 100, 100), (1, 10, null, 0, 0, -100)
),

exactly_age_quality_problems (population_id, code) as (
    values (1, 'empty_age_group'), (3, 'heaping_window'), (4, 'heaping_window'), (5, 'heaping_window')
)

{% endcall %}
