{% macro family_age_quality() %}
    {{ return({
        'settings': ['age_quality_settings'],
        'problems': ['age_quality_problems']
    }) }}
{% endmacro %}
