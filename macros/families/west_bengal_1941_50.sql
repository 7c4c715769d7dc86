{% macro paper_west_bengal_1941_50() %}
    {{ return({
        'seeds': {
            'population': 'west_bengal_1941_50_population',
            'migration': 'west_bengal_1941_50_migration',
            'parameters': 'west_bengal_1941_50_parameters',
            'indicators': 'west_bengal_1941_50_indicators',
            'settings': 'west_bengal_1941_50_settings'
        }
    }) }}
{% endmacro %}
