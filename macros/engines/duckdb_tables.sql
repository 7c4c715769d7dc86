{#
    A plain table in one statement. The adapter's own way builds aside, renames and drops, which takes longer than most
    of these models do. One statement, too, keeps the old table if the new one fails.
#}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set existing = load_cached_relation(this) %}
    {% set is_plain = model.package_name == 'lifetab' and model.language == 'sql' and not (
        config.get('contract', {}).enforced or config.get('persist_docs') or config.get('indexes') or pre_hooks or post_hooks
    ) %}
    {% if not is_plain or (existing and not existing.is_table) %}
        {{ return(dbt.materialization_table_duckdb()) }}
    {% endif %}
    {% call statement('main', auto_begin=false) %}
        create or replace table {{ this }} as (
            {{ compiled_code }}
        )
    {% endcall %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}
