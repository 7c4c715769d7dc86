{% macro paper_shukla_1984() %}
    {{ return({}) }}
{% endmacro %}
