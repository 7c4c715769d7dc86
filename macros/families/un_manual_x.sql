{% macro paper_un_manual_x() %}
    {{ return({}) }}
{% endmacro %}
