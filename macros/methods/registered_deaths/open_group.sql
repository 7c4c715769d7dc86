{# Horiuchi and Coale (1982): a growing population aged 70+ is younger than a life table's, so its rate is too low. #}
{% macro horiuchi_coale_factor(growth_rate, mx) -%}
    exp(0.0951e0 * {{ growth_rate }} * power({{ mx }}, -1.4e0))
{%- endmacro %}

{# Yearly rise of log mortality in old age: a doubling in about eight years. #}
{% macro typical_ageing_rate() %}{{ return('0.09e0') }}{% endmacro %}

{# Life expectancy under a Gompertz curve from an age with this force of mortality: the mean of two close bounds. #}
{% macro gompertz_ex(force) -%}
    {%- set slope = typical_ageing_rate() -%}
    ((ln(1 + {{ slope }} / ({{ force }})) + ln(1 + 2 * {{ slope }} / ({{ force }})) / 2) / (2 * {{ slope }}))
{%- endmacro %}
