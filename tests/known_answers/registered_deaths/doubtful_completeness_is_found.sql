-- A change in coverage is told above 5%, an estimate above 1 is capped, and a recorded increase is set aside by a
-- search that differs by over 0.01 points. A sum is spoilt by faults in over a tenth of its people.
{% call known_answer([
    'death_distribution__problems', 'completeness_problems', 'bennett_horiuchi__problems', 'summed_parts',
    'level_problems'
]) %}

given_ranked_completeness as (
    select
        n as population_id, if(n < 3, 'ggb_seg', 'bennett_horiuchi') as method, 1 as preference, true as is_best,
        false as is_overruled,
        'best' as completeness_method, if(n = 1, 1.01, 1) as completeness
    from range(1, 6) as estimates (n)
),

given_death_distribution_estimates as (
    select population_id, method, preference, exp([0.049, -0.051][population_id]) as census_coverage_ratio
    from given_ranked_completeness
),

given_bennett_horiuchi_choice (
    population_id, preference, growth_rule, natural_increase_percent, recorded_increase_percent, grade, passes_sex_ratio
) as (
    values
    (3, 1, 'slope_test', 2, 2.011, 1, true), (4, 1, 'slope_test', 2.009, 2, 2, true), (5, 1, 'recorded', 2, 2, 3, true)
),

given_total_parts as (
    select n // 10 as total_id, total_id as base_id, n as part_base_id, 'base' as scenario, 'deaths' as input_table
    from unnest([61, 62, 71, 72]) as parts (n)
),

given_populations as (select part_base_id as population_id, part_base_id as base_id, scenario from given_total_parts),

given_counted_totals (population_id, people) as (values (61, 101), (62, 899), (71, 99), (72, 901)),

given_level_verdicts (population_id, code) as (values (61, 'deaths_missed'), (71, 'deaths_missed')),

exactly_death_distribution__problems (population_id, code) as (values (2, 'census_coverage_changed')),

exactly_completeness_problems (population_id, code) as (values (1, 'completeness_capped')),

exactly_bennett_horiuchi__problems (population_id, code) as (
    values (3, 'recorded_growth_set_aside'), (5, 'growth_unconfirmed')
),

exactly_level_problems (population_id, code) as (
    values (6, 'part_not_quotable'), (61, 'deaths_missed'), (71, 'deaths_missed')
)

{% endcall %}
