{# These two are read only when a model runs, so changing them keeps dbt's cached parse. #}
{% macro data_dir() %}
    {{ return((var('data_dir', '') or env_var('LIFETAB_DATA_DIR', '')) | string if execute else '') }}
{% endmacro %}

{% macro with_papers() %}
    {{ return(not data_dir() or var('with_papers', false) or env_var('LIFETAB_WITH_PAPERS', '') == '1') }}
{% endmacro %}

{# An input table's definition in models/inputs/tables. dbt has none to give while it parses. #}
{% macro input_definition(table) %}
    {% if not execute %}
        {{ return({'columns': [], 'required': [], 'row_key': []}) }}
    {% endif %}
    {% set node = graph.sources['source.lifetab.user.' ~ table] %}
    {{ return({
        'columns': node.columns.values() | list,
        'required': node.config.meta.required,
        'row_key': node.config.meta.get('row_key', [])
    }) }}
{% endmacro %}

{#
    An input table as given: the papers' seeds and the user's file, one above the other.
    Keys are text, empty where absent. `unreadable` names a cell that is not of its column's type.
#}
{% macro raw_input(table) %}
    {%- set definition = input_definition(table) -%}
    {%- set parts = [{'relation': '(select 1) as nothing where false', 'columns': [], 'name': '', 'first_row': 1}] -%}
    {%- for family in families() if table in family.get('seeds', {}) -%}
        {%- set seed = family.seeds[table] -%}
        {%- set relation = ref(seed) -%}
        {%- if execute and with_papers() -%}
            {%- set columns = graph.nodes['seed.lifetab.' ~ seed].config.column_types | list -%}
            {%- do parts.append({'relation': relation, 'columns': columns, 'name': seed ~ '.csv', 'first_row': 2}) -%}
        {%- endif -%}
    {%- endfor -%}
    {%- set file = user_file(data_dir(), table) if data_dir() else none -%}
    {%- if file -%}
        {%- do check_file_columns(file, definition) -%}
        {%- do parts.append(file) -%}
    {%- endif -%}
    {%- for part in parts[1:] or parts %}
        {{ 'union all' if not loop.first }}
        {{ typed_rows(part, definition.columns) }}
    {%- endfor %}
{% endmacro %}

{% macro check_file_columns(file, definition) %}
    {% for choices in definition.required if not choices | select('in', file.columns) | list %}
        {{ exceptions.raise_compiler_error(
            file.name ~ " needs a column " ~ choices | join(" or ") ~ ". It has: " ~ file.columns | join(", ") ~ "."
        ) }}
    {% endfor %}
{% endmacro %}

{% macro typed_rows(part, columns) -%}
    select
        {%- for key in given_keys() %}
        {{ "coalesce(cast(" ~ key ~ " as string), '')" if key in part.columns else "''" }} as {{ key }},
        {%- endfor %}
        {%- for column in columns %}
        {%- if column.name not in part.columns %}
        cast(null as {{ column.data_type }}) as {{ column.name }},
        {%- elif column.data_type == 'string' %}
        nullif(trim(cast(given.{{ column.name }} as string)), '') as {{ column.name }},
        {%- else %}
        try_cast(given.{{ column.name }} as {{ column.data_type }}) as {{ column.name }},
        {%- endif %}
        {%- endfor %}
        case
            when false then cast(null as string)
            {%- for column in columns if column.name in part.columns and column.data_type != 'string' %}
            {%- set cell = 'given.' ~ column.name %}
            when {{ cell }} is not null and try_cast({{ cell }} as {{ column.data_type }}) is null
                and trim(cast({{ cell }} as string)) != ''
                then concat('{{ column.name }} is "', cast({{ cell }} as string), '"')
            {%- endfor %}
        end as unreadable,
        {{ 'cast(given.file as string)' if 'file' in part.columns else text_literal(part.name) }} as file,
        {% if 'row_number' in part.columns -%}
        cast(given.row_number as bigint)
        {%- else -%}
        cast({{ place_in_file() }} + {{ part.first_row - 1 }} as bigint)
        {%- endif %} as row_number
    from (select * from {{ part.relation }}) as given
{%- endmacro %}
