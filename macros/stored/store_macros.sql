{#
    Stores table macros in the database, for use from plain SQL. Each is the models' own SQL in one query (see
    inline_models), so it needs nothing else in the file and works whatever the file is called.
#}
{% macro store_macros() %}
    {% if execute and target.type == 'duckdb' %}
        {% set rates, counts, rendered = stored_life_table(), stored_age_heaping(), {} %}
        {% for stored in [
            rates, stored_life_expectancy_gap(rates), stored_standardised_rates(rates), counts, stored_age_sex_accuracy(counts)
        ] %}
            create or replace macro {{ stored_macros_schema() }}.{{ stored.name }}(
                {{ stored.tables | join(', ') }}
                {%- for name, rule in stored.options.items() %}, {{ name }} := {{ rule.default }}{% endfor %}
            ) as table from query({{ query_text(inline_models(stored, rendered)) }});
            comment on macro table {{ stored_macros_schema() }}.{{ stored.name }} is {{ text_literal(stored.comment.split() | join(' ')) }};
        {% endfor %}
    {% endif %}
{% endmacro %}

{# An argument's value, as text, in a stored macro's query. #}
{% macro argument(name) %}{{ return('lifetab_argument(' ~ name ~ ')') }}{% endmacro %}

{# A list with `value` for each `item` of another, and its `place` from 1. #}
{% macro each_place(list, item, value) -%}
    list_transform({{ list }}, lifetab_lambda({{ item }}, place) {{ value }})
{%- endmacro %}

{#
    An expression for the query's text, with each argument quoted into it. The query is stored as text because
    DuckDB 1.x drops `materialized` from one that 2.x has parsed, and then runs each step hundreds of times. Nor is there a
    lambda that every version reads.
#}
{% macro query_text(sql) %}
    {% set text = text_literal(modules.re.sub('\\s*\\n\\s*', '\n', sql)) %}
    {% set quoted = "', coalesce('''' || replace(\\1::varchar, '''', '''''') || '''', 'null') || '::varchar', '" %}
    {% set either = "', case when version() < 'v1.3' then '(\\1) ->' else 'lambda \\1:' end, '" %}
    {% set text = modules.re.sub('lifetab_lambda[(](.+?)[)]', either, text) %}
    {{ return('concat(' ~ modules.re.sub('lifetab_argument[(](\\w+)[)]', quoted, text) ~ ')') }}
{% endmacro %}
