{% macro input_tables() %}
    {{ return(
        graph.sources.values() | selectattr('package_name', 'eq', 'lifetab') | selectattr('source_name', 'eq', 'user')
        | map(attribute='name') | list
    ) }}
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

{# An input table as given: the user's file or a host project's model and, where the papers have any rows, theirs. #}
{% macro raw_input(table) %}
    {%- set given = '(' ~ with_every_column(host_model(table), table) ~ ')' if table in host_inputs() else source('user', table) %}
    {{ typed_rows(given, input_definition(table).columns) }}
    {%- if with_papers() and table in [
        'population', 'death_rates', 'indicators', 'migration', 'children', 'parameters', 'settings'
    ] %}
    union all
    select * from {{ ref('paper_' ~ table) }}
    {%- endif %}
{% endmacro %}

{# Keys become text, empty where absent. `unreadable` names a cell that is not of its column's type. #}
{% macro typed_rows(relation, columns) -%}
    select
        {%- for key in given_keys() %}
        coalesce(cast({{ key }} as string), '') as {{ key }},
        {%- endfor %}
        {%- for column in columns %}
        {%- if column.data_type == 'string' %}
        nullif(trim(cast(given.{{ column.name }} as string)), '') as {{ column.name }},
        {%- else %}
        try_cast(given.{{ column.name }} as {{ column.data_type }}) as {{ column.name }},
        {%- endif %}
        {%- endfor %}
        case
            when false then cast(null as string)
            {%- for column in columns if column.data_type != 'string' %}
            {%- set cell = 'given.' ~ column.name %}
            when {{ cell }} is not null and try_cast({{ cell }} as {{ column.data_type }}) is null
                and trim(cast({{ cell }} as string)) != ''
                then concat('{{ column.name }} is "', cast({{ cell }} as string), '"')
            {%- endfor %}
        end as unreadable,
        cast(given.file as string) as file,
        cast(given.row_number as bigint) as row_number
    from {{ relation }} as given
{%- endmacro %}

{# A paper's seed, in the layout of an input table. #}
{% macro seed_as_input(seed, table) -%}
    {%- set columns = graph.nodes['seed.lifetab.' ~ seed.identifier].config.column_types | list if execute else [] -%}
    {%- set file = {'relation': seed, 'columns': columns, 'name': seed.identifier ~ '.csv', 'first_row': 2} -%}
    ({{ typed_rows('(' ~ with_every_column(file, table) ~ ')', input_definition(table).columns) }})
{%- endmacro %}
