-- One warning counts the tables that start above 0, one those open under 75, and one the populations over the limit.
{% call known_answer(['measure_problems']) %}

given_analysed_tables (population_id, first_age, open_age) as (
    values (1, 0, 75), (2, 0, 74), (3, 1, 74), (4, 5, 85), (5, 0, 70), (6, 0, 70)
),

given_measure_requests (population_count, health_population_limit, is_over_limit) as (values (7, 6, true)),

found_warnings as ({{ findings_of('measure_problems') }}),

exactly_warnings (code, figures) as (
    values ('health_measures_skipped', '1 7 6'), ('measures_need_age_0', '0 2'), ('measures_open_early', '75 3')
)

{% endcall %}
