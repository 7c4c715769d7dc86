{% macro paper_west_bengal_1941_50() %}
    {{ return({}) }}
{% endmacro %}
