-- Two periods make a comparison, and one population over the size limit is told. Prevalence whose last band starts
-- under 60 or stops under 85 ends early, and one that starts inside the open group is not used.
{% call known_answer(['gap_comparisons', 'gap_problems', 'prevalence_notes', 'healthy_life_problems']) %}

places as (
    values
    (1, 'India', 'A', 'total', 'male', 2001, 2001), (2, 'India', 'A', 'total', 'male', 2011, 2011),
    (3, null, 'India', 'total', 'male', 2011, 2011)
),

{{ given_places() }},

given_published_tables as (
    select population_id, population_id as table_id, true as recommended, 'supplied' as method from given_populations
),

given_table_verdicts as (select table_id from given_published_tables),

given_gap_requests as (
    select
        population_id, 'all' as gap_comparisons, population_id = 3 as is_over_limit, 3 as population_count,
        2 as gap_population_limit
    from given_populations
),

given_analysed_tables as (select population_id, 80 as open_age from given_populations),

given_input_prevalence (population_id, condition, age, next_age, given_end) as (
    values
    (1, 'ill', 59, null, null), (2, 'ill', 60, null, 85), (3, 'ill', 81, 90, null), (3, 'ill', 90, null, null),
    (2, 'frail', 80, 85, null), (2, 'frail', 85, null, null), (2, 'lame', 70, null, 84)
),

exactly_gap_comparisons (comparison, from_table_id, to_table_id) as (values ('period', 1, 2), ('parent', 3, 2)),

exactly_gap_problems (code) as (values ('gaps_skipped')),

exactly_healthy_life_problems (population_id, code, age) as (
    values (1, 'prevalence_ends_early', 59), (2, 'prevalence_ends_early', 70), (3, 'prevalence_unused', 81)
)

{% endcall %}
