-- Bhat (2000), Table 4, at a growth of 2%: the factor for non-linearity serves ages 60 and 65, estimates start at 5,
-- and completeness is the mean of the cumulated ratios at 5, 10 and 15, or at 35, 40 and 45.
{% call known_answer(['bennett_horiuchi_worksheet']) %}

given_natural_increase_searches (estimate_id, population_id, variant, natural_increase, open_group_completeness) as (
    values (1, 1, 'census', 0.02, 0.8), (2, 1, 'census', 0.02, 0)
),

given_graduated_growth as (
    select
        1 as population_id, 'census' as variant, age, 12 - age / 7 as population_percent, 0.01 + age ^ 2 / 7e4 as mx,
        0 as growth
    from range(0, 75, 5) as ages (age)
),

found_columns as (
    select
        *, estimated_population_at_age is not null as is_estimated,
        estimated_population_in_group is not null as has_group
    from computed_bennett_horiuchi_worksheet
),

cumulated as (
    select age, sum(estimated_population_in_group) over older / sum(population_percent) over older as ratio
    from found_columns
    where age between 5 and 65
    window older as (order by age desc)
),

exactly_columns as (
    select
        age, age >= 5 as is_estimated, age between 5 and 65 as has_group, ratio as completeness_cumulated,
        if(age in (60, 65), 1 - 2.26 * 0.02 * mx + 0.218 * 0.02 - 0.826 * 0.0004, 1) as non_linearity_factor
    from given_graduated_growth
    left join cumulated using (age)
),

expected_columns as (
    select
        avg(ratio) filter (age between 5 and 15) as completeness_young,
        avg(ratio) filter (age between 35 and 45) as completeness_old
    from cumulated
)

{% endcall %}
