{% macro family_graduation() %}
    {{ return({}) }}
{% endmacro %}
