-- A quarter of sum 1 may have a fifth more deaths, which is 0.59 years, and a quarter of sum 2 0.16 more, 0.47. Half
-- of sum 3 is corrected by 1.2 years, and half of sum 4 by 0.8. Both sexes of A are corrected by 2, and only its males
-- have no completeness of their own.
{% call known_answer(['missed_corrections', 'sum_doubts', 'doubted_expectancies']) %}

places as (
    values (5, null, 'A', 'total', 'both', 2011, 2011), (6, null, 'A', 'total', 'male', 2011, 2011),
    (7, null, 'A', 'total', 'female', 2011, 2011)
),

{{ given_places() }},

given_summed_parts (total_id, population_id, judged_table_id, share, is_misplaced) as (
    values (1, 11, 11, 0.25, false), (2, 12, 12, 0.25, false), (3, 13, null, 0.5, false), (4, 14, null, 0.5, false)
),

given_death_rate_doubts (table_id, cause, factor, from_age, to_age) as (
    values (11, 'a doubt', 1.2, 0, 999), (12, 'a doubt', 1.16, 0, 999)
),

corrected (population_id, years) as (values (13, 1.2), (14, 0.8), (5, 2)),

given_death_rate_choices as (
    select n as table_id, n as population_id, 'recorded' as variant from unnest([1, 2, 3, 4, 6, 7]) as ids (n)
    union all
    select 100 + population_id, population_id, 'adjusted' from corrected
),

given_observed_levels as (
    select
        unnest([0, 100]) + population_id as table_id, population_id, 'death_rates' as method,
        unnest(['recorded', 'adjusted']) as variant, unnest([60, 60 - years]) as e0
    from corrected
),

given_chosen_completeness (population_id) as (values (7)),

given_observed_table_ages (table_id, age, qx, ax) as (values (1, 0, 1, 63), (6, 0, 1, 60)),

exactly_missed_corrections (table_id, years) as (values (3, 0.6), (6, 2)),

exactly_sum_doubts (table_id, factor) as (values (1, 1.05)),

exactly_doubted_expectancies (table_id, ex) as (values (1, 60), (6, 60 * exp(-0.25)))

{% endcall %}
