-- A trend takes two surveys, and one that allows for a new sample takes three, of both samples. A distribution has
-- shares only with people in all fifteen groups, and a differential is read only where a group starts.
{% call known_answer(['growth_sources', 'five_year_shares']) %}

cases (population_id, surveys, new_surveys) as (
    values (1, 1, 0), (2, 2, 1), (3, 3, 1), (4, 3, 2), (5, 3, 3), (6, 3, 0)
),

given_distributions_in_period as (
    select population_id, n as distribution_id, 'survey' as source, false as is_own, n <= new_surveys as new_sample
    from cases, range(1, 4) as surveys (n)
    where n <= surveys
),

given_death_periods (population_id, pair_id) as (values (7, 70)),

given_census_pairs (population_id, first_census_id, second_census_id, years_apart) as (values (70, 71, 72, 10)),

given_recorded_rates as (select n as population_id from range(1, 8) as ids (n)),

given_input_population as (
    select n as population_id, age, if(n = 2 and age // 5 = 3, 0, 0.2) as population, age / 1e3 as growth_differential
    from range(1, 3) as surveys (n), range(80) as ages (age)
),

found_variants as (
    select population_id, variant, max(reference_date) - min(reference_date) as span
    from computed_growth_sources
    group by all
),

found_shares as (
    select distribution_id, count(*) as groups, sum(growth_differential) as differentials
    from computed_five_year_shares
    group by all
),

exactly_variants (population_id, variant, span) as (
    select unnest([2, 3, 4, 5, 6]), 'survey', null
    union all
    values (3, 'survey_new_sample', null), (4, 'survey_new_sample', null), (7, 'census', 10)
),

exactly_shares (distribution_id, groups, differentials) as (values (1, 15, 0.525))

{% endcall %}
