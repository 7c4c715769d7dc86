{% macro family_model_life_tables() %}
    {{ return({
        'settings': ['model_table_settings'],
        'input_problems': ['children_input_problems'],
        'estimated_schedules': ['model_schedules', 'anchored_schedules'],
        'limits': ['anchored_limits'],
        'problems': ['model_table_problems', 'child_mortality_problems', 'anchored_problems']
    }) }}
{% endmacro %}
