{% macro family_graduation() %}
    {{ return({
        'settings': ['smoothing_settings'],
        'problems': ['smoothing_problems']
    }) }}
{% endmacro %}
