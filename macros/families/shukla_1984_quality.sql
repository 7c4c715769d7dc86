{% macro paper_shukla_1984_quality() %}
    {{ return({'replication': ['shukla_1984_quality_cells']}) }}
{% endmacro %}
