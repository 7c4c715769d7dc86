-- Usable estimates lie from 0.2 to 1.3. One fails if the censuses differ in coverage by over a tenth, if its age ranges
-- differ by over three times the limit, or if no search confirms it. A spread under a fifth adds nothing to its limits.
{% call known_answer(['ranked_completeness', 'completeness_diagnostics']) %}

cases (population_id, method, completeness, completeness_spread, log_coverage, grade, fails) as (
    values
    (1, 'ggb_seg', 0.2, null, 0.099, null, false), (2, 'ggb_seg', 1.3, 0.1, -0.101, null, true),
    (3, 'ggb_seg', 0.8, 0.301, 0, null, true), (4, 'ggb_seg', 0.8, 0.299, 0, null, false),
    (5, 'bennett_horiuchi', 0.8, null, null, 3, true), (6, 'bennett_horiuchi', 0.8, null, null, 2, false),
    (7, 'ggb_seg', 0.19, null, 0, null, null), (8, 'ggb_seg', 1.31, null, 0, null, null)
),

given_completeness_estimates as (
    select population_id, method, completeness, completeness_spread, 11 as preference from cases
),

given_death_distribution_estimates as (
    select
        population_id, method, completeness, exp(log_coverage) as census_coverage_ratio,
        0.1 as completeness_spread_limit
    from cases
),

given_bennett_horiuchi_choice as (select population_id, method, grade, 11 as preference from cases),

found_failures as (select population_id, failure is not null as fails from computed_completeness_diagnostics),

exactly_failures as (select population_id, fails from cases where fails is not null),

expected_completeness_diagnostics (population_id, completeness_upper) as (
    values (1, 0.2 * exp(0.245)), (2, 1.3 * exp(0.245))
)

{% endcall %}
