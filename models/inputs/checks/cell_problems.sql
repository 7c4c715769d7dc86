-- Cells that break their table's definition, and rows given twice.
{% for table in keyed_tables() if table != 'reading_problems' %}
    {{ value_problems(table, ref('keyed_' ~ table)) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
