{#
    A test that runs `models`, in that order, on synthetic rows whose answer is known. Its body is a list of CTEs:

    given_MODEL      Stands in for a model. Columns that it leaves out are null. A model that is neither run nor given
                     is empty, unless it holds only constants.
    found_NAME       Anything worked out from the models that were run, each of which is the CTE computed_MODEL.
    expected_NAME    Rows that the model or found_NAME must have, to within a share `tolerance` (a column, or 1e-9).
                     Further sets for the same model end in _2, _3 and so on.
    exactly_NAME     The same, and it may have no other rows.

    With no `models`, the body checks reference tables through ref().
    Ephemeral models run wherever they are read, so list a reader of one in its place.
    These tests say nothing of a user's data, so a run with any leaves them out. A plan, which is only compiled, has
    no use for them.
#}
{% macro known_answer(models) %}
    {%- set has_user_data = in_host() or var('data_dir', '') or env_var('LIFETAB_DATA_DIR', '') -%}
    {%- do config(enabled=target.type == 'duckdb' and not has_user_data, tags=['known_answer']) -%}
    {%- for name in models %}{% do ref(name) %}{% endfor -%}
    {%- set body = caller() -%}
    {%- if not execute or flags.WHICH == 'compile' -%}
        {{ return('select 1 as not_run where false') }}
    {%- endif -%}

    {%- set cte = '(?m)^(%s)_(\\w+) (?:\\([^)]*\\) )?as \\(' -%}
    {%- set checks_from = modules.re.search(cte % 'found|expected|exactly', body).start() -%}
    {%- set steps = {} -%}
    {%- set given = modules.re.findall(cte % 'given', body) | map('last') | list -%}
    {%- do context.update(ref=computed_name) -%}
    {%- for name in models %}{% do add_computed_step(name, models, given, steps) %}{% endfor -%}
with
{{ body[:checks_from] }}
    {%- for name, sql in steps.items() %}
{{ computed_name(name) }} as materialized (
{{ sql }}
),
    {%- endfor %}
{{ body[checks_from:] }}
    {%- for kind, name in modules.re.findall(cte % 'expected|exactly', body) %}
        {%- set subject = modules.re.sub('_[0-9]$', '', name) %}
        {%- set found = computed_name(subject) if subject in steps else 'found_' ~ subject %}
{{ 'union all' if not loop.first }}
{{ unmet_expectations(kind ~ '_' ~ name, found, kind == 'exactly') }}
    {%- endfor %}
{% endmacro %}

{% macro computed_name(name) %}{{ return('computed_' ~ name) }}{% endmacro %}

{# Adds a model to `steps`, after those that it reads. #}
{% macro add_computed_step(name, models, given, steps) %}
    {% if name in steps %}{{ return('') }}{% endif %}
    {% set node = graph.nodes.get('model.lifetab.' ~ name) or graph.nodes['seed.lifetab.' ~ name] %}
    {% set is_ephemeral = node.config.materialized == 'ephemeral' %}
    {% set empty = 'select * from ' ~ node.relation_name ~ ' where false' %}
    {% if name in given %}
        {% set sql = ('' if is_ephemeral else empty ~ ' union all by name ') ~ 'select * from given_' ~ name %}
    {% elif name in models or is_ephemeral %}
        {% set sql = render(node.raw_code) %}
        {% for parent in modules.re.findall('computed_(\\w+)', sql) %}
            {% do add_computed_step(parent, models, given, steps) %}
        {% endfor %}
    {% elif node.resource_type == 'seed' or node.fqn[1] == 'reference' or name == 'setting_catalogue' %}
        {% set sql = 'select * from ' ~ node.relation_name %}
    {% else %}
        {% set sql = empty %}
    {% endif %}
    {% do steps.update({name: sql}) %}
{% endmacro %}

{# Each expected row that no row found agrees with, and how the nearest differs. #}
{% macro unmet_expectations(expected, found, is_complete) -%}
select '{{ expected }}' as expectation, any_value(wanted) as wanted, min_by(differences, [misses, distance]) as nearest
from (
    select
        wanted.row_id,
        any_value(wanted.cells::string) as wanted,
        count(*) filter (where not agrees) as misses,
        coalesce(sum(gap), 0) as distance,
        string_agg(concat(name, ' is ', coalesce(found.cells[name], 'null')), ', ')
            filter (where not agrees) as differences
    from ({{ rows_as_maps(expected) }}) as wanted
    left join ({{ rows_as_maps(found) }}) as found on true,
        unnest(map_keys(wanted.cells)) as names (name),
        lateral (
            select
                abs(try_cast(found.cells[name] as double) - try_cast(wanted.cells[name] as double)) as gap,
                coalesce(wanted.cells['tolerance']::double, 1e-9)
                * abs(try_cast(wanted.cells[name] as double)) as allowed,
                coalesce(map_contains(found.cells, name), false)
                and coalesce(gap <= allowed + 1e-12, found.cells[name] is not distinct from wanted.cells[name])
                    as agrees
        )
    where name != 'tolerance'
    group by wanted.row_id, found.row_id
)
group by row_id
having min(misses) > 0
union all
select '{{ expected }}', concat(wanted.total, ' rows'), concat(found.total, ' rows')
from (select count(*) as total from {{ expected }}) as wanted, (select count(*) as total from {{ found }}) as found
where wanted.total = 0 {{ 'or wanted.total != found.total' if is_complete }}
{%- endmacro %}

{% macro rows_as_maps(relation) -%}
    select row_number() over () as row_id, to_json(whole_row)::map(string, string) as cells
    from {{ relation }} as whole_row
{%- endmacro %}
