{# The populations that were given a setting under `condition`. Methods that run on request start here, not from everyone. #}
{% macro populations_asking(condition) -%}
    select distinct population_id from {{ ref('population_settings') }} where is_valid and ({{ condition }})
{%- endmacro %}

{# The value midway along four equally spaced ones, on the cubic through them. #}
{% macro cubic_midpoint(first, second, third, fourth) -%}
    (9 * ({{ second }} + {{ third }}) - {{ first }} - {{ fourth }}) / 16
{%- endmacro %}

{# Survivors of childhood at an exact age, from a result of fit_childhood_curve (West Bengal paper, section 2.5). #}
{% macro childhood_survivors(curve, age) -%}
    (
        {{ curve }}.a + {{ curve }}.h * {{ age }} + {{ curve }}.j * {{ age }} * ({{ age }} - 1) / 2
        + {{ curve }}.b * power({{ curve }}.k, {{ age }}) + {{ curve }}.m * exp(-{{ curve }}.n * {{ age }})
    )
{%- endmacro %}
