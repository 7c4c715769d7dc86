{% macro family_fitted_models() %}
    {{ return({}) }}
{% endmacro %}
