{# Single values that engines spell differently. #}

{# True for a real number; false for null, NaN and infinity. #}
{% macro is_finite(value) -%}
    coalesce(abs({{ value }}) < 1e300, false)
{%- endmacro %}

{% macro text_literal(text) -%}
    {{ return(adapter.dispatch('text_literal')(text)) }}
{%- endmacro %}

{% macro default__text_literal(text) -%}
    '{{ text | replace("'", "''") }}'
{%- endmacro %}

{# A 60-bit id that is the same in every build and on every engine. #}
{% macro id_of(columns) -%}
    {%- set parts = [] -%}
    {%- for column in columns -%}
        {%- do parts.append("coalesce(cast(" ~ column ~ " as string), '')") -%}
    {%- endfor -%}
    {{ adapter.dispatch('hex_to_bigint')("substr(md5(concat_ws(chr(31), " ~ parts | join(", ") ~ ")), 1, 15)") }}
{%- endmacro %}

{% macro default__hex_to_bigint(digits) -%}
    cast('0x' || {{ digits }} as bigint)
{%- endmacro %}

{# Edits needed to turn one text into the other. #}
{% macro edit_distance(first, second) -%}
    levenshtein({{ first }}, {{ second }})
{%- endmacro %}
