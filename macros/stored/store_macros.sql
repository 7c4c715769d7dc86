{% macro store_macros() %}
{% endmacro %}
