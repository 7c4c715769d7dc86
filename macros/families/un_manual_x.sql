{% macro paper_un_manual_x() %}
    {{ return({
        'seeds': {'children': 'un_manual_x_children'},
        'replication': ['un_manual_x_cells']
    }) }}
{% endmacro %}
