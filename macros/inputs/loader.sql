{#
    Before `dbt build` runs a model, these make each source a view of the user's file, with every column of its table.
    lifetab/plan/sources.py does the same for the command and for Spark.
#}

{# These two are read only when a model runs, so changing them keeps dbt's cached parse. A host's data_dir is its own. #}
{% macro data_dir() %}
    {{ return((var('data_dir', '') or env_var('LIFETAB_DATA_DIR', '')) | string if execute and not in_host() else '') }}
{% endmacro %}

{% macro with_papers() %}
    {{ return(not in_host() and (not data_dir() or var('with_papers', false) or env_var('LIFETAB_WITH_PAPERS', '') == '1')) }}
{% endmacro %}

{% macro load_sources() %}
    {% if not hooks_are_due() %}{{ return('') }}{% endif %}
    {% if in_host() %}{% do check_host() %}{% endif %}
    {# A misspelt value stops the run now, not at its end. #}
    {% do is_strict() %}
    {{ return(adapter.dispatch('load_sources')()) }}
{% endmacro %}

{% macro default__load_sources() %}
    {% if data_dir() and not files_named(data_dir(), '*') %}
        {{ exceptions.raise_compiler_error("data_dir " ~ data_dir() ~ " holds no .csv or .parquet file.") }}
    {% endif %}
    {% if not in_host() %}
        {# Trying FSST takes a third of the time to write a large mart, and a dictionary nearly always beats it. #}
        set global disabled_compression_methods = 'fsst';
    {% endif %}
    {% if env_var('LIFETAB_MEMORY_LIMIT', '') %}
        set global memory_limit = {{ text_literal(env_var('LIFETAB_MEMORY_LIMIT')) }};
    {% endif %}
    create schema if not exists lifetab_staged;
    create or replace view lifetab_staged.this_run as
        select timestamp '{{ run_started_at.strftime("%Y-%m-%d %H:%M:%S") }}' as built_at;
    {% for table in input_tables() %}
        {% set file = user_file(data_dir(), table) if data_dir() else none %}
        {% if file %}{% do check_file_columns(file, input_definition(table)) %}{% endif %}
        create or replace view lifetab_staged.{{ table }} as {{ with_every_column(
            file or {'relation': '(select 1 where false)', 'columns': [], 'name': '', 'first_row': 1}, table
        ) }};
    {% endfor %}
{% endmacro %}

{% macro spark__load_sources() %}
    {{ exceptions.raise_compiler_error("dbt only compiles the models for Spark. Run `lifetab build --engine spark`.") }}
{% endmacro %}

{# The views name files, so they would fail wherever the database is copied to. #}
{% macro drop_sources() %}
    {{ return('drop schema if exists lifetab_staged cascade' if target.type == 'duckdb' and hooks_are_due() else '') }}
{% endmacro %}

{% macro check_file_columns(file, definition) %}
    {% for choices in definition.required if not choices | select('in', file.columns) | list %}
        {{ exceptions.raise_compiler_error(
            file.name ~ " needs a column " ~ choices | join(" or ") ~ ". It has: " ~ file.columns | join(", ") ~ "."
        ) }}
    {% endfor %}
{% endmacro %}

{# The rows of a file or seed with all of a table's columns, null where it lacks one, and the place of each row. #}
{% macro with_every_column(file, table) -%}
    select
        {%- for name in given_keys() + input_definition(table).columns | map(attribute='name') | list %}
        {{ name if name in file.columns else 'cast(null as string) as ' ~ name }},
        {%- endfor %}
        {{ 'file' if 'file' in file.columns else text_literal(file.name) ~ ' as file' }},
        {{ 'row_number' if 'row_number' in file.columns else place_in_file() ~ ' + ' ~ (file.first_row - 1) ~ ' as row_number' }}
    from {{ file.relation }}
{%- endmacro %}
