{# Horiuchi and Coale (1982): a growing population aged 70+ is younger than a life table's, so its rate is too low. #}
{% macro horiuchi_coale_factor(growth_rate, mx) -%}
    exp(0.0951e0 * {{ growth_rate }} * power({{ mx }}, -1.4e0))
{%- endmacro %}

{# Yearly rise of log mortality in old age: a doubling in about eight years. #}
{% macro typical_ageing_rate() %}{{ return('0.09e0') }}{% endmacro %}

{#
    The open rate over the one that the two groups before it imply, under a Gompertz curve. It is about 0.6 if the open
    group is really a closed one at 75, and about 0.9 in real tables. Null for negative rates, whose log
    stops DuckDB 1.x even in a row that another condition drops.
#}
{% macro open_rate_ratio(mx, previous_mx, earlier_mx, previous_width, earlier_width) -%}
    {%- set force -%}
        nullif(greatest({{ previous_mx }} + {{ earlier_mx }}, 0), 0) / (
            exp(-{{ typical_ageing_rate() }} * {{ previous_width }} / 2)
            + exp(-{{ typical_ageing_rate() }} * ({{ previous_width }} + {{ earlier_width }} / 2e0))
        )
    {%- endset -%}
    ({{ mx }} * {{ gompertz_ex(force) }})
{%- endmacro %}

{# True where 1 / rate would keep people alive past 120. #}
{% macro is_open_rate_too_low(mx, age) -%}
    ({{ mx }} < 0.1e0 and {{ mx }} * (120 - {{ age }}) < 1)
{%- endmacro %}

{# What a group adds to the sum of age_width * mx, under a Gompertz curve whose level is 1. #}
{% macro gompertz_weight(age, age_width) -%}
    {{ age_width }} * exp({{ typical_ageing_rate() }} * ({{ age }} + {{ age_width }} / 2e0))
{%- endmacro %}

{% macro extrapolated_ex(level, age) -%}
    {{ gompertz_ex('nullif(' ~ level ~ ', 0) * exp(' ~ typical_ageing_rate() ~ ' * ' ~ age ~ ')') }}
{%- endmacro %}

{# From 85 the rise of mortality slows, and real tables come lower. #}
{% macro lowest_open_rate_ratio(age) -%}
    (case when {{ age }} < 85 then 0.75e0 else 0.6e0 end)
{%- endmacro %}

{# Life expectancy under a Gompertz curve from an age with this force of mortality: the mean of two close bounds. #}
{% macro gompertz_ex(force) -%}
    {%- set slope = typical_ageing_rate() -%}
    ((ln(1 + {{ slope }} / ({{ force }})) + ln(1 + 2 * {{ slope }} / ({{ force }})) / 2) / (2 * {{ slope }}))
{%- endmacro %}
