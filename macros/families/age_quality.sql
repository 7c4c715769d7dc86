{% macro family_age_quality() %}
    {{ return({}) }}
{% endmacro %}
