{# An id for a row of shipped_levels or shipped_life_tables, so that they can stand beside observed tables. #}
{% macro shipped_table_id() -%}
    {{ id_of(['area_id', 'residence', 'sex', 'period_start', 'period_end']) }}
{%- endmacro %}
