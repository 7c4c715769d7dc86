{# The user's file for an input table, as {relation, columns, name, first_row}; none if there is no such file. #}
{% macro user_file(folder, table) %}
    {% set found = files_named(folder, table) %}
    {% if found | length > 1 %}
        {{ exceptions.raise_compiler_error(folder ~ " holds " ~ table ~ " twice, as CSV and as Parquet. Keep one.") }}
    {% elif not found %}
        {{ return(none) }}
    {% endif %}
    {% set is_csv = found[0].endswith('.csv') %}
    {% set name = table ~ ('.csv' if is_csv else '.parquet') %}
    {% set path = text_literal(literal_path(folder) ~ '/' ~ name) %}
    {% set relation = "read_csv(" ~ path ~ ", header = true, all_varchar = true, delim = ',', quote = '\"', hive_partitioning = false)"
        if is_csv else "read_parquet(" ~ path ~ ", hive_partitioning = false)" %}
    {% set columns = run_query("describe select * from " ~ relation).columns[0].values() | map('lower') | list %}
    {% if not is_csv and 'row_number' not in columns %}
        {# A window would hold the whole file in memory to number its rows. #}
        {% set relation = "(select *, file_row_number + 1 as row_number from " ~ relation ~ ")" %}
        {% set columns = columns + ['row_number'] %}
    {% endif %}
    {{ return({'relation': relation, 'columns': columns, 'name': name, 'first_row': 2 if is_csv else 1}) }}
{% endmacro %}

{% macro files_named(folder, stem) %}
    {% set path = literal_path(folder) ~ '/' ~ stem %}
    {{ return(run_query(
        "select file from glob([" ~ text_literal(path ~ '.csv') ~ ", " ~ text_literal(path ~ '.parquet') ~ "])"
    ).columns[0].values()) }}
{% endmacro %}

{# DuckDB reads every path as a pattern, so a folder called "data [2011]" needs its brackets escaped. #}
{% macro literal_path(path) %}
    {{ return(modules.re.sub('([\\[*?])', '[\\1]', path)) }}
{% endmacro %}

{# A row's number in the order read. Sorting on a constant would lose that order. #}
{% macro place_in_file() %}
    {{ return(adapter.dispatch('place_in_file')()) }}
{% endmacro %}

{% macro default__place_in_file() %}
    {{ return('row_number() over ()') }}
{% endmacro %}

{% macro spark__place_in_file() %}
    {{ return('row_number() over (order by monotonically_increasing_id())') }}
{% endmacro %}
