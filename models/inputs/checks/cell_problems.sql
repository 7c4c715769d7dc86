-- Cells that break their table's definition, and rows given twice.
{% for table in keyed_tables() if table != 'reading_problems' %}
    select * from ({{ value_problems(table, ref('keyed_' ~ table)) }}) as found
    {{ 'union all' if not loop.last }}
{% endfor %}
