-- Gaps and overlaps in the tables by age.
{% for table in ['population', 'deaths', 'death_rates', 'life_tables'] %}
    select * from ({{ age_grid_problems(table, ref('keyed_' ~ table)) }}) as found
    {{ 'union all' if not loop.last }}
{% endfor %}
