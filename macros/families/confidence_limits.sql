{% macro family_confidence_limits() %}
    {{ return({
        'settings': ['confidence_limit_settings', 'gap_settings'],
        'limits': ['death_count_limits'],
        'problems': ['small_population_problems', 'gap_problems']
    }) }}
{% endmacro %}
