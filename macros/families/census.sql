{% macro family_census() %}
    {{ return({
        'settings': ['census_settings']
    }) }}
{% endmacro %}
