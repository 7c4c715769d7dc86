{% macro family_supplied() %}
    {{ return({
        'input_problems': ['supplied_input_problems'],
        'observed_schedules': ['supplied_schedules'],
        'problems': ['supplied_problems']
    }) }}
{% endmacro %}
