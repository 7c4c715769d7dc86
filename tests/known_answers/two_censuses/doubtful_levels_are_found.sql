-- A level is 2.5 years, and may lie 15 years from that of the whole (2, not 3). The projection's nine estimates may
-- span five years; fewer of them, or any that is held to the model's range, is told.
{% call known_answer(['census_outlier_problems', 'census_projection__problems']) %}

places as (
    select n, if(n > 1, 'Area 1', null), 'Area ' || n, 'total', 'male', 2001, 2011 from range(1, 5) as areas (n)
),

{{ given_places() }},

given_census_model_levels as (
    select
        population_id, 'census_projection' as method, [18, 12, 11.9, 18][population_id] as level, false as is_bound,
        false as is_given
    from given_populations
),

given_estimated_tables as (select population_id, 'census_survival' as method from given_populations),

given_projection_expectancies as (
    select
        population_id, 60 + (n = 1)::int * [5, 5.1, 0, 0][population_id] as e0, population_id = 3 and n = 1 as is_held
    from given_populations, range(1, 10) as estimates (n)
    where (population_id, n) != (4, 9)
),

exactly_census_outlier_problems (population_id, code) as (values (3, 'far_from_whole'), (3, 'censuses_unsound')),

exactly_census_projection__problems (population_id, code) as (
    values (2, 'estimates_disagree'), (3, 'estimates_held_to_model_range'), (4, 'fewer_estimates')
)

{% endcall %}
