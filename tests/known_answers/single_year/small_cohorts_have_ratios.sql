-- Cohorts of half a person have a ratio, and those of nobody none. The last is the one whose group ends by the last
-- age asked for.
{% call known_answer(['graduation_panels', 'pivotal_cohorts']) %}

given_single_year_requests as (
    select
        n as population_id, 'original' as single_year_form, 'sprague' as single_year_multipliers, 1 as date_factor,
        40 as first_to, 50 as second_to,
        [20, 19][n] as single_year_last_age
    from range(1, 3) as pairs (n)
),

given_corrected_censuses as (
    select population_id, unnest([1, 2]) as census, age, unnest([2.5, if(population_id = 1, 2, 0)]) as population
    from given_single_year_requests, range(0, 55, 5) as ages (age)
),

exactly_pivotal_cohorts (population_id, age, survival_ratio, tolerance) as (
    select 1, unnest([2, 7, 12, 17]), 0.8, 1e-6
    union all
    select 2, unnest([2, 7, 12]), null, 0
)

{% endcall %}
