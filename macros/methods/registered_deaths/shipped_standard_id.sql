{# Identifies a shipped table, in shipped_levels or shipped_life_tables. #}
{% macro shipped_standard_id(shipped) -%}
    {{ id_of([shipped ~ '.area_id', shipped ~ '.residence', shipped ~ '.sex', shipped ~ '.period_start']) }}
{%- endmacro %}
