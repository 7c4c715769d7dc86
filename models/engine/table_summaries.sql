-- The headline figures of each sound table; null where its ages do not include the ones needed.
select
    table_id,
    {% for age in [0, 5, 60] %}
        max(case when age = {{ age }} then ex end) as e{{ age }},
    {% endfor %}
    {% for name, start, end in [('infant', 0, 1), ('under_five', 0, 5), ('adult', 15, 60)] %}
        1000 * (1 - max(case when age = {{ end }} then lx end) / max(case when age = {{ start }} then lx end))
            as {{ name }}_mortality_per_1000{{ ',' if not loop.last }}
    {% endfor %}
from {{ ref('all_life_tables') }}
where age in (0, 1, 5, 15, 60)
group by table_id
