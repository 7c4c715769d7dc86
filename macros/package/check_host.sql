{# Stops a host's run before any model, if its configuration would give wrong tables or lose some of its own. #}
{% macro check_host() %}
    {% set faults = host_faults() %}
    {% if faults %}
        {{ exceptions.raise_compiler_error(faults | unique | join('\n')) }}
    {% endif %}
{% endmacro %}

{% macro host_faults() %}
    {% if target.type != 'duckdb' %}
        {{ return(["As a package, lifetab runs on DuckDB only."]) }}
    {% endif %}
    {% set faults = [] %}

    {% set tables = [] %}
    {% for table in input_tables() | sort if not graph.sources['source.lifetab.user.' ~ table].config.meta.get('internal') %}
        {% do tables.append(table) %}
    {% endfor %}
    {% for table in host_inputs() if table not in tables %}
        {% do faults.append("lifetab_inputs names " ~ table ~ ", which is no input table. They are: " ~ tables | join(', ') ~ ".") %}
    {% endfor %}

    {% set own = graph.nodes.values() | selectattr('package_name', 'eq', 'lifetab') | list %}
    {% for node in own if node.resource_type == 'model' %}
        {% for parent in node.depends_on.nodes if parent.split('.')[1] != 'lifetab' %}
            {% set name = parent.split('.')[2] %}
            {% if name not in host_inputs().values() or node.refs | selectattr('name', 'eq', name) | rejectattr('package') | list %}
                {% do faults.append(
                    "lifetab would read your " ~ name ~ " in place of its own. In dbt_project.yml, set "
                    ~ "flags: {require_ref_searches_node_package_before_root: true}."
                ) %}
            {% endif %}
        {% endfor %}
    {% endfor %}

    {% if graph.nodes['model.lifetab.life_expectancy'].config.materialized != 'table' %}
        {% do faults.append("lifetab's models must be tables. In dbt_project.yml, move +materialized under your project's name.") %}
    {% endif %}

    {% for node in graph.nodes.values() | list + graph.sources.values() | list %}
        {% if node.package_name != 'lifetab' and node.schema | lower == 'lifetab_staged' %}
            {% do faults.append("lifetab drops the schema lifetab_staged after each run. Move " ~ node.name ~ " out of it.") %}
        {% endif %}
    {% endfor %}

    {% if not run_query("select 1 from duckdb_functions() where function_name = 'bennett_horiuchi_search'").rows %}
        {% do faults.append(
            "lifetab's Python functions are missing. In profiles.yml, give the output "
            ~ "module_paths: [dbt_packages/lifetab] and plugins: [{module: python_udfs.plugin}]."
        ) %}
    {% endif %}
    {{ return(faults) }}
{% endmacro %}
