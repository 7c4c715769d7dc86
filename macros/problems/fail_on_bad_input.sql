{#
    The last hook of a run: SQL that fails if input was given and nothing was built from it, or under `strict` if any
    was rejected. It is no data test, because dbt shows only the count of a test's rows and skips the models after it.
    The lifetab command has exit codes for this, and runs only Spark through dbt.
#}
{% macro fail_on_bad_input() %}
    {% set built = built_models() if execute and target.type == 'duckdb' else {} %}
    {% set lines = [] %}
    {% if 'problems' in built %}
        {% set problems = built.problems.relation_name %}
        {% set errors = described_problems(problems, 'error') %}
        {% if (data_dir() or host_inputs()) and 'life_expectancy' in built and not any_result(built) %}
            {% set lines = ['Nothing could be built from the input.'] + (errors or described_problems(problems, 'warning') + [
                'No method has all that it needs. `lifetab check` on the same tables says what is missing.'
            ]) %}
        {% elif errors and is_strict() %}
            {% set lines = ['Some input was rejected, and strict is true.'] + errors %}
        {% endif %}
        {% if lines %}{% do lines.append('Every finding is in the table ' ~ built.problems.schema ~ '.problems.') %}{% endif %}
    {% elif 'life_expectancy' in built and is_strict() %}
        {% set lines = ["strict is true, but the input was not checked: the model problems was not built. Select +problems too."] %}
    {% endif %}
    {{ return('select error(' ~ text_literal(lines | join('\n')) ~ ')' if lines else '') }}
{% endmacro %}

{% macro is_strict() %}
    {% set value = var('strict', false) | string | lower %}
    {% if value not in ['true', 'false', 'yes', 'no', '1', '0'] %}
        {{ exceptions.raise_compiler_error('strict is "' ~ var('strict') ~ '". It must be true or false.') }}
    {% endif %}
    {{ return(value in ['true', 'yes', '1']) }}
{% endmacro %}

{# Results are the marts about populations. The others, such as areas, have rows for rejected input too. #}
{% macro any_result(built) %}
    {% for name, node in built.items() if node.fqn[1] == 'marts' and 'scenario' in node.columns and name not in ['problems', 'replication'] %}
        {% if run_query('select 1 from ' ~ node.relation_name ~ ' limit 1').rows %}{{ return(true) }}{% endif %}
    {% endfor %}
    {{ return(false) }}
{% endmacro %}

{# Lines of text: each kind of finding with its count and a few examples, as lifetab/problems.py shows them. #}
{% macro described_problems(problems, severity, shown=5) %}
    {% set sql %}
        select concat(
            '{{ severity }} ', code, ' (', count(*), ')', chr(10), '  ',
            array_to_string(min(regexp_replace(concat_ws(': ',
                nullif(concat_ws(', ', file, 'row ' || row_number), ''),
                nullif(concat_ws(' ', area, '(' || parent_area || ')', nullif(residence, 'total'), period, sex), ''),
                message
            ), '[[:cntrl:]]', ' ', 'g'), {{ shown }}), chr(10) || '  '),
            case when count(*) > {{ shown }} then concat(chr(10), '  and ', count(*) - {{ shown }}, ' more') end
        )
        from {{ problems }}
        where severity = '{{ severity }}'
        group by code
        order by count(*) desc, code
    {% endset %}
    {{ return(run_query(sql).columns[0].values() | list) }}
{% endmacro %}
