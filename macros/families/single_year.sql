{% macro family_single_year() %}
    {{ return({
        'settings': ['single_year_settings'],
        'estimated_schedules': ['single_year_schedules'],
        'derived_schedules': ['expanded_schedules'],
        'problems': ['single_year_problems', 'expansion_problems', 'blend_problems']
    }) }}
{% endmacro %}
