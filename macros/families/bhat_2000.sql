{% macro paper_bhat_2000() %}
    {{ return({
        'seeds': {
            'death_rates': 'bhat_2000_death_rates',
            'indicators': 'bhat_2000_indicators',
            'population': 'bhat_2000_population',
            'settings': 'bhat_2000_settings'
        },
        'replication': ['bhat_2000_life_table_cells', 'bhat_2000_worksheet_cells', 'bhat_2000_completeness_cells']
    }) }}
{% endmacro %}
