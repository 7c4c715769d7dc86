{% macro paper_choudhury_sarma() %}
    {{ return({
        'seeds': {
            'indicators': 'choudhury_sarma_indicators',
            'parameters': 'choudhury_sarma_parameters',
            'settings': 'choudhury_sarma_settings'
        },
        'replication': ['choudhury_sarma_generated_cells', 'choudhury_sarma_comparison_cells']
    }) }}
{% endmacro %}
