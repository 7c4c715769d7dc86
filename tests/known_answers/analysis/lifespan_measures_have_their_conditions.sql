-- A mode needs five-year groups from 15 (not 4), and a peak after 15 (not 2) that the open group does not pass (not 3).
-- Half of table 1 are alive at exactly 20. Table 5 starts at 1. A note is due when over a third reach the open group.
{% call known_answer(['lifespan']) %}

survivors (table_id, age, alive, ax) as (
    select id, unnest(ages), unnest(alive), unnest([2, 2, 2, 2, open_ex])
    from (
        values
        (1, [0, 15, 20, 25, 30], [1, 0.6, 0.5, 0.4, 0.34], 90), (2, [0, 15, 20, 25, 30], [1, 0.9, 0.55, 0.4, 0.33], 90),
        (3, [0, 15, 20, 25, 30], [1, 0.9, 0.8, 0.7, 0.55], 1), (4, [0, 15, 20, 25, 35], [1, 0.9, 0.8, 0.2, 0.1], 9),
        (5, [1, 15, 20, 25, 30], [1, 0.9, 0.8, 0.2, 0.1], 9), (6, [0, 15, 20, 25, 30], [1, 0.9, 0.8, 0.2, 0.1], 9)
    ) as tables (id, ages, alive, open_ex)
),

given_analysed_table_ages as (select table_id as population_id, * from ({{ synthetic_tables('survivors') }})),

found_measures as (select *, left(note, 12) as note_start from computed_lifespan_measures),

expected_measures (population_id, median_age_at_death, note_start) as (values (1, 20, 'Over a third')),

expected_measures_2 (population_id, median_age_at_death, modal_age_at_death, note_start) as (
    values
    (2, 20 + 5 / 3, null, null), (3, null, null, 'Over a third'), (4, 22.5, null, null),
    (5, null, null, 'The table st'),
    (6, 22.5, 22.5, null)
)

{% endcall %}
