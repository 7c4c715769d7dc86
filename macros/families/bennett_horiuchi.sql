{% macro family_bennett_horiuchi() %}
    {{ return({
        'settings': ['bennett_horiuchi_settings'],
        'completeness': ['bennett_horiuchi_choice'],
        'problems': ['bennett_horiuchi_problems']
    }) }}
{% endmacro %}
