{% macro paper_shukla_1984_quality() %}
    {{ return({}) }}
{% endmacro %}
