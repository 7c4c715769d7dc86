-- The least demanding formula sets how many closed groups any smoothing needs. Shares are not smoothed (4).
{% call known_answer(['smoothed_population__eligible', 'smoothing_requests']) %}

fewest as (select min(minimum_groups) as groups from {{ ref('smoothing_methods') }}),

given_populations as (select n as population_id from range(1, 5) as ids (n)),

given_age_distributions as (select population_id, population_id < 4 as is_count from given_populations),

given_five_year_counts as (
    select population_id, 5 * n as age, 5 as age_width
    from given_populations, fewest, range(20) as steps (n)
    where n < [groups, groups - 1, 0, 20][population_id]
),

given_input_population as (from given_five_year_counts),

found_served as (select distinct population_id from computed_smoothing_requests where obstacle is null),

exactly_smoothed_population__eligible (population_id, obstacle) as (
    values (1, null), (2, 'unfit_age_groups'), (3, 'unfit_age_groups'), (4, 'no_counts')
),

exactly_served (population_id) as (values (1))

{% endcall %}
