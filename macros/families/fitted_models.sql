{% macro family_fitted_models() %}
    {{ return({
        'settings': ['state_curve_settings', 'brass_settings'],
        'estimated_schedules': ['state_curve_schedules', 'brass_schedules'],
        'problems': ['state_curve_problems', 'brass_problems']
    }) }}
{% endmacro %}
