{% macro family_confidence_limits() %}
    {{ return({}) }}
{% endmacro %}
