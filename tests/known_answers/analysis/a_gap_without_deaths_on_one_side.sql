-- Nobody in table 2 dies before 40, so the whole of that age's gap is the one cause's of table 1, and the cause that
-- only table 2 lists has none of it. Where nobody dies on either side (3 and 2) no cause has any.
{% call known_answer(['cause_contributions']) %}

survivors (table_id, age, alive, ax) as (
    values (1, 0, 1e0, 20), (1, 40, 0.8, 30), (2, 0, 1, 20), (2, 40, 1, 30), (3, 0, 1, 20), (3, 40, 1, 20)
),

given_analysed_table_ages as ({{ synthetic_tables('survivors') }}),

given_cause_table_ages as (
    select table_id, age, if(table_id = 1, 'heart', 'other') as cause, lx as cause_deaths_above
    from given_analysed_table_ages
),

given_gap_comparisons (comparison_id, from_table_id, to_table_id) as (values (1, 1, 2), (2, 3, 2)),

expected_cause_contributions (comparison_id, cause, age, contribution_years, is_on_one_side) as (
    values (1, 'heart', 0, 10, true), (1, 'other', 0, 0, true), (2, 'other', 0, 0, false), (2, 'other', 40, 10, false)
)

{% endcall %}
