{# How India's SRS tables moved in a year, 1995-2020: years of life expectancy at 5, and ln of under-five mortality. #}
{% macro yearly_gain_in_e5() %}{{ return('0.2e0') }}{% endmacro %}

{% macro yearly_fall_in_child_mortality() %}{{ return('0.045e0') }}{% endmacro %}

{# The standard deviation of ln under-five mortality about that of the state. #}
{% macro spread_of_districts_child_mortality() %}{{ return('0.35e0') }}{% endmacro %}

{# Life expectancy at 5 falls by about this many years when ln of every death rate rises by 1. #}
{% macro e5_per_log_rate() %}{{ return('12e0') }}{% endmacro %}

{# The level of the log-quadratic model that is nearest to an under-five mortality. #}
{% macro log_quadratic_level(under_five_q) -%}
    cast(round(-50 * ln(least(greatest({{ under_five_q }}, 0.002e0), 0.69e0))) as int)
{%- endmacro %}

{# A yearly growth in the number of the old that few populations pass. India's was about 3% in 2001-11. #}
{% macro fast_growth_of_the_old() %}{{ return('0.035e0') }}{% endmacro %}
