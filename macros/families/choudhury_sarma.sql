{% macro paper_choudhury_sarma() %}
    {{ return({}) }}
{% endmacro %}
