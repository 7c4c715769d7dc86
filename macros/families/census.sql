{% macro family_census() %}
    {{ return({}) }}
{% endmacro %}
