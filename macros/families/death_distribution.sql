{% macro family_death_distribution() %}
    {{ return({}) }}
{% endmacro %}
