{% macro paper_shukla_1984() %}
    {{ return({
        'seeds': {
            'parameters': 'shukla_1984_parameters',
            'indicators': 'shukla_1984_indicators',
            'settings': 'shukla_1984_settings'
        },
        'replication': ['shukla_1984_life_table_cells']
    }) }}
{% endmacro %}
