-- Cells that break their table's definition, and rows given twice. Causes and prevalence are checked apart.
{% for table in keyed_tables() if table not in ['causes', 'prevalence', 'reading_problems'] %}
    select * from ({{ value_problems(table, ref('keyed_' ~ table)) }}) as found
    {{ 'union all' if not loop.last }}
{% endfor %}
