{% macro family_census_corrections() %}
    {{ return({}) }}
{% endmacro %}
