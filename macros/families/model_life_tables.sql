{% macro family_model_life_tables() %}
    {{ return({}) }}
{% endmacro %}
