-- West Bengal paper, Appendix 3. 1: natives stay at 900 while all grow from 1,000 to 1,250, so all growth is
-- immigration. 2 has emigrants too. 3 and 4 are two sexes that share an over-count, rates and an exodus of two years
-- before. 5 has an exodus without a date, which is put at the middle.
{% call known_answer(['fresh_migration']) %}

given_census_correction_figures as (
    select *, population_id as sexes_id, 10 as years_apart, 1000 as first_total, 1250 as second_residents, 'male' as sex
    from (values (1, 100, 350, null, null), (2, 100, 350, 50, 100)) as stocks (
        population_id, lifetime_immigrants_first, lifetime_immigrants_second, lifetime_emigrants_first,
        lifetime_emigrants_second
    )
    union all by name
    select
        unnest([3, 4]) as population_id, 3 as sexes_id, unnest(['male', 'female']) as sex, 10 as years_apart,
        unnest([660, 440]) as first_total, unnest([900, 300]) as second_residents, 100 as shared_overcount,
        0.1 as shared_immigration_rate, 0.05 as shared_emigration_rate, 15 as shared_exodus,
        2 as shared_exodus_years_before_census, 0.7 as shared_male_share_of_immigrants
    union all by name
    select
        5 as population_id, 5 as sexes_id, 1000 as first_total, 1000 as second_residents, 50 as exodus,
        0.2 as natural_increase_over_period
),

expected_fresh_migration (population_id, immigration_rate, emigration_rate) as (
    values
    (1, ln(1.25), 0),
    (2, ln(1.25 * (0.95 / 1.05) / (0.8 / 1.08)) / 2, ln((1.05 / 1.08) * (0.95 / 0.9) / (0.8 / 0.72)) / 2)
),

expected_fresh_migration_2 as (
    select
        unnest([3, 4]) as population_id, unnest([60, 40]) as overcount, unnest([77, 33]) as immigrants,
        55 * unnest([0.75, 0.25]) as emigrants, emigrants * 40 / 55 as steady_emigrants,
        ln(1.2) - 0.05 as natural_increase,
        steady_emigrants * exp(natural_increase / 2) + (emigrants - steady_emigrants) * exp(natural_increase / 5)
            as emigrants_at_census
),

expected_fresh_migration_4 (population_id, fault) as (values (3, null), (4, null)),

expected_fresh_migration_3 (population_id, emigrants_at_census) as (values (5, 50 * exp(0.1)))

{% endcall %}
