{% macro family_model_life_tables() %}
    {{ return({
        'estimated_schedules': ['model_schedules'],
        'problems': ['model_table_problems']
    }) }}
{% endmacro %}
