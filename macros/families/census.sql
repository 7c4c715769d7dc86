{% macro family_census() %}
    {{ return({
        'settings': ['census_settings'],
        'estimated_schedules': ['census_model_schedules', 'census_survival_schedules'],
        'problems': ['census_pair_problems', 'census_level_problems', 'census_outlier_problems', 'census_survival_problems']
    }) }}
{% endmacro %}
