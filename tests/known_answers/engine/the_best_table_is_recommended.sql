-- An estimate that starts after birth yields to any table that gives e0 (1), but one from deaths does not (2).
-- A projection does not take the place of a period's own barred table (3), though it does of a barred estimate (4).
{% call known_answer(['published_tables']) %}

given_table_verdicts as (
    select *, 'standard' as variant, false as is_set_aside, table_id in (31, 41) as do_not_quote
    from (
        values
        (11, 1, 'a_method', 'modelled', 1), (12, 1, 'b_method', 'modelled', 0), (21, 2, 'a_method', 'measured', 1),
        (22, 2, 'b_method', 'modelled', 0), (31, 3, 'a_method', 'measured', 0), (32, 3, 'b_method', 'projected', 0),
        (41, 4, 'a_method', 'modelled', 0), (42, 4, 'b_method', 'projected', 0)
    ) as tables (table_id, population_id, method, evidence, first_age)
),

exactly_published_tables as (select table_id, table_id in (12, 21, 31, 42) as recommended from given_table_verdicts)

{% endcall %}
