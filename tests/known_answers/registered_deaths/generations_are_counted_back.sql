-- Bennett and Horiuchi's (1981) steps, worked out, for two closed groups and an open one with a life expectancy of 10.
-- Without that (2), the open group's entries are its deaths and its growth, of which only the deaths are incomplete.
{% call known_answer(['extinct_generations', 'death_distribution_estimates']) %}

given_death_distribution_grids as (
    select
        unnest([1, 2]) as population_id, unnest([10, null]) as seg_open_ex, 70 as open_age, 70 as open_age_of_rates,
        unnest([0.2, 0.7]) as share_of_interval
),

given_growth_balance_lines as (
    select
        unnest([1, 2]) as population_id, 60 as age_from, 65 as age_to, 0.01 as intercept, 0.9 as exposure_coverage,
        1.5 as slope
),

given_intercensal_deaths (population_id, age, age_width, people, deaths, growth_rate) as (
    select unnest([1, 2]), * from (values (60, 5, 900, 20, 0.01), (65, 5, 700, 30, 0.03), (70, null, 1000, 80, 0.02))
),

worked as (
    select
        80 * (exp(0.3) - 0.09 / 6) as at_70, at_70 * exp(0.2) + 30 * exp(0.1) as at_65,
        at_65 * exp(0.1) + 20 * exp(0.05) as at_60,
        2.5 * (at_60 + at_65) / 900 as in_60, 2.5 * (at_65 + at_70) / 700 as in_65
),

expected_extinct_generations as (
    select
        'ggb_seg' as method, 60 as age, at_60 as reaching_age, 0.9 * in_60 as completeness_in_group,
        0.9 * (in_60 + in_65) / 2 as completeness
    from worked
),

expected_death_distribution_estimates (
    population_id, method, completeness, completeness_of_rates, completeness_spread, is_off_centre
) as (
    values (1, 'ggb', 0.6, 1 / 1.5, 0, true), (2, 'ggb', 0.6, 1 / 1.5, 0, false)
),

expected_death_distribution_estimates_2 (method, open_age_growth_rate, preference) as (
    values ('ggb_seg', 0.03, 11), ('ggb', 0.03, 111), ('seg', 0.02, 121)
),

expected_extinct_generations_2 as (
    select
        2 as population_id, 'seg' as method, 70 as age, 80 + 20 * completeness as reaching_age
    from computed_extinct_generations
    where population_id = 2 and method = 'seg' and age = 70
),

-- The completeness is the one at which the two groups' own have it as their mean.
expected_extinct_generations_3 as (
    select
        2 as population_id, 'seg' as method,
        avg(2.5 * (reaching_age + next_reaching) / if(age = 60, 900, 700)) as completeness
    from (select *, lead(reaching_age) over (order by age) as next_reaching from computed_extinct_generations
        where population_id = 2 and method = 'seg')
)

{% endcall %}
