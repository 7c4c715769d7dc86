{#
    Schemas take their plain names, which leaves `main` to the marts. In a host project they are main_lifetab,
    main_lifetab_inputs and so on, apart from the host's. dbt applies a package's version to that package alone.
#}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {%- if project_name == 'lifetab' -%}
        {{ custom_schema_name or target.schema }}
    {%- else -%}
        {{ [target.schema, 'lifetab', custom_schema_name] | select | join('_') }}
    {%- endif -%}
{%- endmacro %}
