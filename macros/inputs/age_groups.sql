{# The lower bound of the five-year group that holds an age, the groups from `open_age` on being one. #}
{% macro five_year_group(age, open_age=none) -%}
    {%- set group = '(' ~ age ~ ' - ' ~ age ~ ' % 5)' -%}
    {{ group if open_age is none else 'least(' ~ group ~ ', ' ~ open_age ~ ')' }}
{%- endmacro %}
