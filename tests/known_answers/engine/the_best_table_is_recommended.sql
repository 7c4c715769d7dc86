-- An estimate that starts after birth yields to any table that gives e0 (1), but one from deaths does not (2).
{% call known_answer(['published_tables']) %}

given_table_verdicts as (
    select *, 'standard' as variant, false as is_set_aside, false as do_not_quote
    from (
        values
        (11, 1, 'a_method', 'modelled', 1), (12, 1, 'b_method', 'modelled', 0), (21, 2, 'a_method', 'measured', 1),
        (22, 2, 'b_method', 'modelled', 0)
    ) as tables (table_id, population_id, method, evidence, first_age)
),

exactly_published_tables (table_id, recommended) as (values (11, false), (12, true), (21, true), (22, false))

{% endcall %}
