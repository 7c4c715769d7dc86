-- 1 is estimated, with age ranges that differ by half. 2 and 3 are given. Their parent recorded 180 + 90 + 30 adult
-- deaths of 300 + 100 + 100.
{% call known_answer(['completeness_diagnostics', 'chosen_completeness', 'weighted_completeness']) %}

places as (select unnest([1, 2, 3]) as n, 'State', 'District ' || n, 'total', 'male', 2011, 2011),

{{ given_places() }},

given_ranked_completeness (population_id, is_best, method, completeness, completeness_spread) as (
    values (1, true, 'ggb_seg', 0.6, 0.3)
),

given_input_indicators (population_id, completeness, completeness_se) as (values (2, 0.9, 0.05), (3, 0.3, 0.2)),

given_recorded_rates (population_id, age, deaths, exposure, years) as (
    values (1, 0, 40, 2000, 2), (1, 5, 360, 18000, 2), (2, 5, 90, 5000, 1)
),

given_bennett_horiuchi_ages (population_id, age, total_population, population_percent, mx) as (
    values (3, 0, 5000, 20, 0.03), (3, 5, 5000, 80, 0.0075)
),

exactly_chosen_completeness (population_id, completeness_lower, completeness_upper, is_applied) as (
    values
    (1, 0.6 / exp(1.96 * sqrt(0.125 ^ 2 + 0.01)), 0.6 * exp(1.96 * sqrt(0.125 ^ 2 + 0.01)), true),
    (2, 0.802, 0.998, true), (3, 0.075, 0.692, true)
),

exactly_weighted_completeness (area, completeness, completeness_all_ages) as (values ('State', 300 / 500, 350 / 550))

{% endcall %}
