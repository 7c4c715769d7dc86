{# At 105 boys to 100 girls. A table of both sexes mixes theirs in these shares. #}
{% macro share_of_births(sex) -%}
    (case when {{ sex }} = 'male' then 105e0 else 100e0 end / 205)
{%- endmacro %}
