{#
    One query from a stored macro's definition: its result, with every model and seed that it needs as a CTE.

    name, comment   What users see.
    tables          The arguments that name the caller's tables.
    options         The named arguments, from setting_options and indicator_options.
    inputs          The input tables whose columns the caller's tables may have.
    needs           The columns to ask for, in words, when they have none of those.
    unions          For each union of methods that it reads, the few models to take in place of all.
    stand_ins       For each model that reads more than the caller gives, a macro that gives its SQL instead.
    result          A macro that gives the last select.

    The macros in a definition take the definition as their argument. While they and the models are rendered, the names
    in `swaps` mean something else: that is how ref() comes to name a CTE.
#}
{% macro inline_models(stored, rendered) %}
    {%- set swaps = {
        'ref': inlined_name, 'settings_for': settings_from_options, 'id_of': quick_id, 'text_literal': default__text_literal,
        'finding': short_finding
    } -%}
    {%- set originals = {} -%}
    {%- for name in swaps %}{% do originals.update({name: context[name]}) %}{% endfor -%}
    {%- set steps = {} -%}
    {%- do context.update(swaps, inlined={'rendered': rendered}) -%}
    {%- set result = stored.result(stored) -%}
    {%- do add_inlined_steps(result, stored, steps) -%}
    {%- do context.update(originals) -%}

    {%- set reads = inlined_names(steps.values() | join(' ') ~ result) -%}
    with
    {%- for name, sql in steps.items() %}
    {#- DuckDB 1.1 would compute a step afresh for each of its readers. One that only renames such a step needs no copy. #}
    {%- set renamed = modules.re.fullmatch('(?:select [\\w, ]+ )?from lifetab__(\\w+)', sql.strip()) %}
    {%- set is_copy = renamed and reads.count(renamed.group(1)) > 1 %}
    {{ inlined_name(name) }} as {{ 'not materialized' if is_copy else 'materialized' if reads.count(name) > 1 }} (
        {{ sql }}
    ){{ ',' if not loop.last }}
    {%- endfor %}
    {{ result }}
{% endmacro %}

{# Adds to `steps` all that `sql` reads, each step after those that it reads itself. #}
{% macro add_inlined_steps(sql, stored, steps) %}
    {% for name in inlined_names(sql) %}
        {% if name not in steps %}
            {% if name in stored.stand_ins %}
                {% set step = stored.stand_ins[name](stored) %}
            {% elif name in stored.unions %}
                {% set step = narrowed_union(stored, name) %}
            {% elif name.startswith('keyed_') %}
                {% set step = stored_keyed_rows(stored, name[6:], 'false') %}
            {% elif 'seed.lifetab.' ~ name in graph.nodes %}
                {% set step = inlined.rendered.get(name) or seed_as_values(name) %}
                {% do inlined.rendered.update({name: step}) %}
            {% else %}
                {% set step = model_sql(name) %}
            {% endif %}
            {% do add_inlined_steps(step, stored, steps) %}
            {% do steps.update({name: step}) %}
        {% endif %}
    {% endfor %}
{% endmacro %}

{# The prefix keeps a step from hiding a table of the caller's. #}
{% macro inlined_name(name) %}{{ return('lifetab__' ~ name) }}{% endmacro %}

{% macro inlined_names(sql) %}{{ return(modules.re.findall('lifetab__(\\w+)', sql)) }}{% endmacro %}

{% macro narrowed_union(stored, name) %}
    {%- set columns = {'observed_schedules': schedule_columns(), 'expectancy_limits': limit_columns()}.get(name, '*') -%}
    {%- for part in stored.unions[name] %}
    select {{ columns }} from {{ ref(part) }} {{ 'union all' if not loop.last }}
    {%- endfor %}
{% endmacro %}

{# Rendering is slow, so it is done once for all the stored macros. #}
{% macro model_sql(name) %}
    {% if name not in inlined.rendered %}
        {% do inlined.rendered.update({name: render(graph.nodes['model.lifetab.' ~ name].raw_code)}) %}
    {% endif %}
    {{ return(inlined.rendered[name]) }}
{% endmacro %}

{# These ids never leave the query, so they need not be the same in every version of DuckDB. #}
{% macro quick_id(columns) %}{{ return('cast(hash(' ~ columns | join(', ') ~ ') >> 1 as bigint)') }}{% endmacro %}

{# A finding with only the columns that the stored macros read, in one select: a quarter less time goes on planning. #}
{% macro short_finding(severity, code, message, source, where='true', age=none, method=none, of_table=false, located=false, once=false, variant=none) -%}
    select
        population_id, '{{ severity }}' as severity, '{{ code }}' as code,
        {{ 'method' if of_table else text_literal(method) if method else 'null' }} as method, {{ message_text(message) }} as message
    from {{ source }} where {{ where }}
    {%- if once %}
    qualify row_number() over (partition by population_id{{ ', method, variant' if of_table }} order by {{ age or 1 }}) = 1
    {%- endif %}
{%- endmacro %}

{# A seed's rows, from its file: a partial build may not have loaded it. #}
{% macro seed_rows(name) %}
    {% set node = graph.nodes['seed.lifetab.' ~ name] %}
    {% set path = text_literal(literal_path(node.root_path ~ '/' ~ node.original_file_path)) %}
    {{ return(run_query(
        "from read_csv(" ~ path ~ ", header = true, all_varchar = true, delim = ',', hive_partitioning = false)"
    )) }}
{% endmacro %}

{% macro seed_as_values(name) %}
    {%- set table = seed_rows(name) -%}
    {%- set types = graph.nodes['seed.lifetab.' ~ name].config.column_types -%}
    select
    {%- for column in table.column_names %}
        cast(unnest([
            {%- for value in table.columns[column].values() -%}
                {{ 'null' if value is none else "'" ~ value | replace("'", "''") ~ "'" }}{{ ', ' if not loop.last }}
            {%- endfor -%}
        ]) as {{ types[column] }}) as {{ column }}{{ ',' if not loop.last }}
    {%- endfor %}
{% endmacro %}
