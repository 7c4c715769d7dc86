-- An estimate is capped at 1, and applied only if 1 is above its limits. A given figure is exact without an error, and
-- its upper limit stops at 1, or at the figure itself above that.
{% call known_answer(['chosen_completeness']) %}

given_completeness_diagnostics (
    population_id, completeness, completeness_of_rates, completeness_lower, completeness_upper
) as (
    values (1, 1.25, 1.15, 1.05, 1.4), (2, 0.8, 0.7, 0.6, 0.99), (3, 0.8, 0.7, 0.6, 1)
),

given_input_indicators (population_id, completeness, completeness_se) as (
    values (4, 0.8, null), (5, 0.9, 0.1), (6, 1.1, 0.1)
),

exactly_chosen_completeness (
    population_id, completeness, completeness_of_deaths, completeness_lower, completeness_upper, is_applied
) as (
    values
    (1, 1, 1, 1, 1, false), (2, 0.7, 0.8, 0.6, 0.99, true), (3, 0.7, 0.8, 0.6, 1, false), (4, 0.8, 0.8, 0.8, 0.8, true),
    (5, 0.9, 0.9, 0.704, 1, true), (6, 1.1, 1.1, 0.904, 1.1, true)
)

{% endcall %}
