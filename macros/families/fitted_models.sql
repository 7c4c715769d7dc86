{% macro family_fitted_models() %}
    {{ return({
        'settings': ['state_curve_settings'],
        'estimated_schedules': ['state_curve_schedules'],
        'problems': ['state_curve_problems']
    }) }}
{% endmacro %}
