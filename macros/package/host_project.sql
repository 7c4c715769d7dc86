{# What differs when lifetab is a package of another project, its host. See docs/dbt-and-ci.md. #}

{% macro in_host() %}
    {{ return(project_name != 'lifetab') }}
{% endmacro %}

{# For each input table that the host gives, the name of its model. #}
{% macro host_inputs() %}
    {{ return((var('lifetab_inputs', none) or {}) if in_host() else {}) }}
{% endmacro %}

{# The host's model for an input table, in the form that user_file gives. #}
{% macro host_model(table) %}
    {% set name = host_inputs()[table] %}
    {% set relation = ref(project_name, name) %}
    {% if execute and relation.is_cte %}
        {{ exceptions.raise_compiler_error("lifetab cannot list the columns of " ~ name ~ ", which is ephemeral. Make it a view.") }}
    {% endif %}
    {% set columns = adapter.get_columns_in_relation(relation) | map(attribute='name') | map('lower') | list if execute else [] %}
    {% set given = {'relation': relation, 'columns': columns, 'name': name, 'first_row': 1} %}
    {# It has no columns yet where dbt only compiles. #}
    {% if columns %}{% do check_file_columns(given, input_definition(table)) %}{% endif %}
    {{ return(given) }}
{% endmacro %}

{# A package's hooks run with every command of the host, even one that selects nothing of the package's. #}
{% macro hooks_are_due() %}
    {{ return(execute and (not in_host() or '.lifetab.' in selected_resources | join(' '))) }}
{% endmacro %}

{# The stored macros go beside the marts, whose schema is there only once a mart has been built. #}
{% macro stored_macros_are_due() %}
    {{ return(execute and not env_var('LIFETAB_HAS_MACROS', '') and (not in_host() or 'life_tables' in built_models())) }}
{% endmacro %}

{% macro stored_macros_schema() %}
    {{ return(adapter.quote(graph.nodes['model.lifetab.life_tables'].schema) if in_host() else 'main') }}
{% endmacro %}

{# In a hook at the end of a run: lifetab's models that it built, by name. #}
{% macro built_models() %}
    {% set built = {} %}
    {% for result in results | default([]) if result.status == 'success' and result.node.unique_id.startswith('model.lifetab.') %}
        {% do built.update({result.node.name: result.node}) %}
    {% endfor %}
    {{ return(built) }}
{% endmacro %}
