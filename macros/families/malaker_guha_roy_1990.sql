{% macro paper_malaker_guha_roy_1990() %}
    {{ return({
        'seeds': {'parameters': 'malaker_guha_roy_1990_parameters', 'settings': 'malaker_guha_roy_1990_settings'},
        'replication': ['malaker_guha_roy_1990_life_table_cells', 'malaker_guha_roy_1990_step_cells']
    }) }}
{% endmacro %}
