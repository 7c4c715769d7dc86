{# The errors that the reader found in one of the tables that do not reject their population, as findings. #}
{% macro reading_errors(table) -%}
    select
        population_id, severity, code, cast(null as string) as method, cast(null as string) as variant,
        cast(null as int) as age, message, file, row_number
    from {{ ref('keyed_reading_problems') }}
    where severity = 'error' and input_table = '{{ table }}'
{%- endmacro %}
