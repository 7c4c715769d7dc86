-- Four points with variances 5 and 30 and covariance 12 (times 1e-6): each way of fitting has its own slope.
{% call known_answer(['growth_balance_lines']) %}

given_death_distribution_grids as (
    select
        unnest([1, 2, 3]) as population_id, unnest(['sd_ratio', 'least_squares', 'orthogonal']) as line_fit,
        unnest(['better_census', 'second_census', 'as_counted']) as coverage_standard, true as is_counted,
        10 as years_apart, 0.3 as share_of_interval
),

given_growth_balance_points as (
    select
        population_id, unnest([5, 10, 60, 65]) as age, 0.01 + unnest([-3, -1, 1, 3]) / 1e3 as death_rate,
        0.03 + (2.4 * unnest([-3, -1, 1, 3]) + sqrt(1.2) * unnest([1, -1, -1, 1])) / 1e3 as entry_less_growth
    from given_death_distribution_grids
),

exactly_growth_balance_lines as (
    select
        unnest([1, 2, 3]) as population_id, unnest([sqrt(6), 2.4, tan(atan2(24, -25) / 2)]) as slope,
        0.03 - 0.01 * slope as intercept,
        exp(10 * intercept * unnest([-0.3, 0.7, 0])) as exposure_coverage
)

{% endcall %}
