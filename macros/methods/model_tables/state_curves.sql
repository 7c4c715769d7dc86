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

{#
    Reed and Merrell's years lived at 0, 1-4 and 5-9, as ax. Their L(1) = 0.034 l(0) + 1.184 l(1) + 2.782 l(5) and
    L(5) = -0.003 l(0) + 2.242 l(5) + 2.761 l(10) leave the group's bounds when few die in it, so ax is held to them.
#}
{% macro reed_merrell_ax(age, q0, q1, q5) -%}
    {%- set l5 = '(1e0 - ' ~ q0 ~ ') * (1e0 - ' ~ q1 ~ ')' -%}
    case {{ age }}
        when 0 then 0.276e0
        when 1 then least(4e0, 1.218e0 + 0.034e0 * {{ q0 }} / greatest((1e0 - {{ q0 }}) * {{ q1 }}, 1e-12))
        when 5 then greatest(0e0, 2.239e0 - 0.003e0 * (1e0 - {{ l5 }}) / greatest({{ l5 }} * {{ q5 }}, 1e-12))
        else 2.5e0
    end
{%- endmacro %}
