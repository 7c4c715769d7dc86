{#
    A select of problems, one for each row of `source` that meets `where`. `source` has a population_id.

    severity  'error' rejects the population; 'warning' builds it.
    message   Text in which {expression} stands for a value, and {expression:2} for one rounded to 2 decimals.
    age       The column that holds the age in question, if there is one.
    method    The method in question, if there is one; with of_table, the columns method and variant of `source`.
    variant   Its variant, if the finding concerns only one.
    located   Take file and row_number from `source`.
    once      Report only the youngest age of each population.
#}
{% macro finding(severity, code, message, source, where='true', age=none, method=none, of_table=false, located=false, once=false, variant=none) -%}
    select
        population_id,
        '{{ severity }}' as severity,
        '{{ code }}' as code,
        cast({{ 'method' if of_table else text_literal(method) if method else 'null' }} as string) as method,
        cast({{ 'variant' if of_table else text_literal(variant) if variant else 'null' }} as string) as variant,
        try_cast({{ 'found.' ~ age ~ ' - found.' ~ age ~ ' % 1' if age else 'null' }} as int) as age,
        {{ message_text(message) }} as message,
        cast({{ 'file' if located else 'null' }} as string) as file,
        cast({{ 'row_number' if located else 'null' }} as bigint) as row_number
    from (
        select * from {{ source }} where {{ where }}
        {%- if once %}
        qualify row_number() over (
            partition by population_id{{ ', method, variant' if of_table }}
            order by {{ age or 1 }} nulls last{{ ', file, row_number' if located }}
        ) = 1
        {%- endif %}
    ) as found
{%- endmacro %}

{% macro message_text(template) -%}
    concat(''
    {%- for part in modules.re.split('[{}]', template.split() | join(' ')) -%}
        {%- if loop.index is odd -%}
            {{ ', ' ~ text_literal(part) if part }}
        {%- else -%}
            {%- set rounded = modules.re.fullmatch('(.*):([0-9])', part) -%}
            {%- set value = rounded_as_in_print(rounded.group(1), rounded.group(2)) if rounded else part -%}
            , coalesce({{ readable_text(value) }}, 'empty')
        {%- endif -%}
    {%- endfor -%}
    )
{%- endmacro %}
