{% macro family_death_rates() %}
    {{ return({
        'settings': ['death_rate_settings', 'recommendation_settings'],
        'observed_schedules': ['death_rate_schedules'],
        'problems': ['exposure_problems', 'rate_unit_problems', 'death_rate_problems', 'completeness_problems']
    }) }}
{% endmacro %}
