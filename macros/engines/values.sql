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

{% macro spark__text_literal(text) -%}
    '{{ text | replace("\\", "\\\\") | replace("'", "\\'") }}'
{%- endmacro %}

{# Halves go away from zero on every engine, even 69.05, which a double holds as 69.04999. Adding 0 turns -0 to 0. #}
{% macro rounded_as_in_print(value, digits) -%}
    (round(round(({{ value }}) * 1e{{ digits }}, 6)) / 1e{{ digits }} + 0e0)
{%- endmacro %}

{# A value of any type as a message shows it: 12500000, not 12500000.0 or 1.25E7. #}
{% macro readable_text(value) -%}
    {{ return(adapter.dispatch('readable_text')(value)) }}
{%- endmacro %}

{% macro default__readable_text(value) -%}
    regexp_replace(cast({{ value }} as string), '[.]0$', '')
{%- endmacro %}

{% macro spark__readable_text(value) -%}
    transform(array(cast({{ value }} as string)), written -> case
        when written rlike '^-?[0-9][.][0-9]+E(-[1-6]|[7-9]|1[0-5])$'
            then regexp_replace(cast(cast(written as decimal(38, 22)) as string), '[.]?0*$', '')
        when written in ('Infinity', '-Infinity', 'NaN') then lower(replace(written, 'inity', ''))
        else regexp_replace(written, '[.]0$', '')
    end)[0]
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

{% macro spark__hex_to_bigint(digits) -%}
    cast(conv({{ digits }}, 16, 10) as bigint)
{%- endmacro %}

{# Edits needed to turn one text into the other. #}
{% macro edit_distance(first, second) -%}
    levenshtein({{ first }}, {{ second }})
{%- endmacro %}
