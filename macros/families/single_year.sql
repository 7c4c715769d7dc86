{% macro family_single_year() %}
    {{ return({}) }}
{% endmacro %}
