{#
    For each row of `tables` (a table_id and a population's keys), the table of the area above that has the same other
    keys. A state may be there both with and without its parent_area; the one without comes first.
#}
{% macro parent_tables(tables) -%}
    select
        own.table_id,
        above.table_id as parent_table_id
    from {{ tables }} as own
    inner join {{ ref('area_hierarchy') }} as own_area on {{ same_area('own', 'own_area') }}
    inner join {{ ref('area_hierarchy') }} as area_above
        on own_area.dataset = area_above.dataset and own_area.above_id = area_above.area_id
    inner join {{ tables }} as above
        on {{ same_area('above', 'area_above') }}
        {%- for key in ['residence', 'period_start', 'period_end', 'sex', 'scenario'] %}
        and own.{{ key }} = above.{{ key }}
        {%- endfor %}
    qualify row_number() over (partition by own.table_id order by above.parent_area nulls first) = 1
{%- endmacro %}
