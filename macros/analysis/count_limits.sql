{# Byar's 95% limit of a count of 10 or more. `side` is lower or upper. #}
{% macro byar_limit(count, side) -%}
    {%- set base, sign = (count, '-') if side == 'lower' else ('(' ~ count ~ ' + 1)', '+') -%}
    ({{ base }} * power(1 - 1e0 / (9 * {{ base }}) {{ sign }} 1.959963984540054e0 / (3 * sqrt({{ base }})), 3))
{%- endmacro %}

{# The limit of any count: Poisson's exact one from 0 to 9, Byar's from 10, and a straight line between whole counts. #}
{% macro count_limit(count, side) -%}
    {%- set limits = {
        'lower': [
            0, 0.0253178, 0.2422093, 0.6186721, 1.0898654, 1.6234864,
            2.2018943, 2.8143631, 3.4538322, 4.1153731, 4.7874499
        ],
        'upper': [
            3.6888795, 5.5716434, 7.2246877, 8.7672731, 10.2415887, 11.6683321,
            13.0594740, 14.4226754, 15.7631892, 17.0848035, 18.3914586
        ]
    }[side] -%}
    case
        when {{ count }} >= 10 then {{ byar_limit(count, side) }}
        {%- for whole in range(10) %}
        when {{ count }} < {{ whole + 1 }}
            then {{ limits[whole] }}e0 + ({{ count }} - {{ whole }}) * {{ (limits[whole + 1] - limits[whole]) | round(7) }}e0
        {%- endfor %}
    end
{%- endmacro %}
