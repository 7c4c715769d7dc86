-- Three points give no line (1), and falling ones no slope (2). The better census is the one that counts more: here the
-- second (3), so the people at risk are set against it. An estimate is off centre beyond a quarter of the interval.
{% call known_answer(['growth_balance_lines', 'death_distribution_estimates']) %}

given_death_distribution_grids as (
    select
        n as population_id, 'least_squares' as line_fit, 'better_census' as coverage_standard, true as is_counted,
        10 as years_apart,
        [0.5, 0.25, 0.24][n] as share_of_interval
    from range(1, 4) as grids (n)
),

given_growth_balance_points as (
    select
        population_id, age, age / 1e3 as death_rate, [1, -1, 2][population_id] * death_rate - 0.01 as entry_less_growth
    from given_death_distribution_grids, unnest([5, 10, 60, 65]) as ages (age)
    where (population_id, age) != (1, 5)
),

exactly_growth_balance_lines (population_id, slope, exposure_coverage) as (values (2, null, null), (3, 2, exp(-0.076))),

exactly_death_distribution_estimates (population_id, is_off_centre) as (values (2, false), (3, true))

{% endcall %}
