{# How tables reach Spark. The session and its sources come from lifetab/spark/session.py. #}

{#
    Every build starts with an empty catalogue, so there is nothing to look up or drop, and Parquet files
    keep no grants, comments or constraints. Contracts are still checked.
#}
{% materialization table, adapter='spark' %}
    {{ return(create_spark_table(sql)) }}
{% endmaterialization %}

{# dbt-spark's own loader fails on an apostrophe, writes 'None' for null and parses a cast for every cell. #}
{% materialization seed, adapter='spark' %}
    {% set seed = load_agate_table() %}
    {% do store_result('agate_table', response='OK', agate_table=seed) %}
    {% set rows = [] %}
    {% for row in seed.rows %}
        {% do rows.append(row.values()) %}
    {% endfor %}
    {% set types = config.get('column_types') %}
    {% set sql %}
        select
        {%- for name in seed.column_names %}
            cast(cells[{{ loop.index0 }}] as {{ types[name] }}) as {{ name }}{{ ',' if not loop.last }}
        {%- endfor %}
        from explode(from_json({{ text_literal(tojson(rows)) }}, 'array<array<string>>')) as seed (cells)
    {% endset %}
    {{ return(create_spark_table(sql)) }}
{% endmaterialization %}

{% macro create_spark_table(sql) %}
    {% set relation = this.incorporate(type='table') %}
    {% if config.get('contract', {}).enforced %}
        {% do get_assert_columns_equivalent(sql) %}
        {% set sql = get_select_subquery(sql) %}
    {% endif %}
    {% call statement('main') %}
        create table {{ relation }} using parquet as {{ sql }}
    {% endcall %}
    {{ return({'relations': [relation]}) }}
{% endmacro %}
