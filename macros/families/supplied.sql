{% macro family_supplied() %}
    {{ return({}) }}
{% endmacro %}
