{% macro paper_malaker_guha_roy_1990() %}
    {{ return({}) }}
{% endmacro %}
