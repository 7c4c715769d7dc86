-- 1: e at full precision gives back the ax that made it. 2: e in whole years says too little, so the rules serve.
{% call known_answer(['supplied__schedules']) %}

tables as ({{ abridged_tables('(select 1 as table_id, 1 as scale)') }}),

given_supplied_probabilities as (
    select
        1 as population_id, age, age_width, qx as q, ex, lead(ex) over (order by age) as next_ex, age = 85 as is_open,
        ex as given_open_ex
    from tables
    union all
    values (2, 0, 5, 0.1, 60, 61, false, null), (2, 5, 10, 0.1, 61, 57, false, null)
),

exactly_supplied__schedules as (
    select 1 as population_id, age, age_width, qx, ax from tables
    union all
    values (2, 0, 5, 0.1, 0.8), (2, 5, 10, 0.1, 5)
)

{% endcall %}
