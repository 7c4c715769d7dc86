{# The keys of a set of curves: a place and sex under one scenario, over all its periods. #}
{% macro curve_keys() %}
    {{ return(['dataset', 'parent_area', 'area', 'residence', 'sex', 'scenario']) }}
{% endmacro %}

{# The value at e0 of a row of curves. #}
{% macro curve_at(e0) -%}
    case when form = 'log_linear' then exp({{ polynomial_at(e0) }}) else {{ polynomial_at(e0) }} end
{%- endmacro %}

{# Choudhury and Sarma's Table 4: how far e(x) lies above or below e0, as a proportion of e0. #}
{% macro change_from_e0(ex, e0) -%}
    ({{ ex }} / {{ e0 }} - 1e0)
{%- endmacro %}

{# The years of e0 beyond their tables to which curves have limits. #}
{% macro curve_reach() -%}
    3e0
{%- endmacro %}
