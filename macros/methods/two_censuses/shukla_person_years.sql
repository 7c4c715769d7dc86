{# Shukla's L(1) = 0.034 l(0) + 1.184 l(1) + 2.782 l(5), as the years lived at 1-4 by those who die there. #}
{% macro shukla_a1(q0, q1) -%}
    (1.218e0 + 0.034e0 * {{ q0 }} / nullif((1e0 - {{ q0 }}) * {{ q1 }}, 0))
{%- endmacro %}
