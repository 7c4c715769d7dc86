{# A number to sort on in place of `columns`, which is far quicker than their text. #}
{% macro sort_key(columns, id) -%}
    {{ return(adapter.dispatch('sort_key')(columns, id)) }}
{%- endmacro %}

{% macro default__sort_key(columns, id) -%}
    row_number() over (order by {{ columns }})
{%- endmacro %}

{# Numbering would bring every row to one executor. The id still keeps its rows together. #}
{% macro spark__sort_key(columns, id) -%}
    {{ id }}
{%- endmacro %}
