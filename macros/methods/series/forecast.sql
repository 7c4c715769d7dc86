{# In years: the least span of a trend, the furthest that limits were tested, and the furthest forecast. #}
{% macro shortest_trend() %}
    {{ return(5) }}
{% endmacro %}

{% macro longest_tested_horizon() %}
    {{ return(15) }}
{% endmacro %}

{% macro longest_horizon() %}
    {{ return(30) }}
{% endmacro %}

{# Half the width of the 95% limits of an e0 that a trend carries some years on. `lifetab backtest` measures it. #}
{% macro trend_error(years_ahead, span) -%}
    ((0.4e0 + 0.3e0 * {{ years_ahead }}) * case when {{ span }} < 10 then 1.5e0 else 1e0 end)
{%- endmacro %}

{# True where a period touches the excluded years. With one of the two settings, the other end is open. #}
{% macro is_excluded_from_forecast(period, settings) -%}
    (coalesce({{ settings }}.forecast_exclude_from, {{ settings }}.forecast_exclude_to) is not null
    and {{ period }}.period_end >= coalesce({{ settings }}.forecast_exclude_from, 0)
    and {{ period }}.period_start <= coalesce({{ settings }}.forecast_exclude_to, 9999))
{%- endmacro %}
