{% macro family_census_corrections() %}
    {{ return({
        'settings': ['census_correction_settings'],
        'input_problems': ['census_correction_input_problems'],
        'problems': ['census_correction_problems']
    }) }}
{% endmacro %}

{# The rows of `parameters` that the corrections take, each with its lowest and highest value. #}
{% macro census_correction_parameters() %}
    {{ return({
        'overcount': [-1e10, 1e10],
        'lifetime_immigrants_first': [0, 1e10],
        'lifetime_immigrants_second': [0, 1e10],
        'lifetime_emigrants_first': [0, 1e10],
        'lifetime_emigrants_second': [0, 1e10],
        'immigration_rate': [0, 1],
        'emigration_rate': [-1, 1],
        'male_share_of_immigrants': [0, 1],
        'immigrant_survival': [0, 1],
        'exodus': [0, 1e10],
        'exodus_years_before_census': [0, 50],
        'natural_increase_over_period': [-1, 1]
    }) }}
{% endmacro %}
