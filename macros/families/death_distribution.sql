{% macro family_death_distribution() %}
    {{ return({
        'settings': ['death_distribution_settings'],
        'completeness': ['death_distribution_estimates'],
        'problems': ['death_distribution_problems']
    }) }}
{% endmacro %}
