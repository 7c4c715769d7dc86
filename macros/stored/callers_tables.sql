{# The steps that read the caller's tables, in place of models/inputs/keys and models/inputs/keyed. #}

{% macro reading_stand_ins() %}
    {{ return({
        'written_keys': stored_written_keys,
        'all_owners': stored_all_owners,
        'owners': stored_owners,
        'populations': stored_populations,
        'input_owners': stored_input_owners,
        'key_problems': stored_key_problems,
        'input_problems': stored_input_problems,
        'rejected_populations': stored_rejected_populations,
        'findings': stored_findings
    }) }}
{% endmacro %}

{% macro stored_columns(tables) %}
    {% set columns = {} %}
    {% for table in tables %}
        {% for column in input_definition(table).columns %}{% do columns.update({column.name: column}) %}{% endfor %}
    {% endfor %}
    {{ return(columns) }}
{% endmacro %}

{# The union by name supplies, as nulls, the columns that the caller's table lacks. `side` numbers the tables. #}
{% macro stored_given_rows(stored) %}
    {%- set columns = stored_columns(stored.inputs) -%}
    {%- set names = given_keys() + columns | list + ['file', 'row_number'] -%}
    {%- for table in stored.tables %}
    {%- set relation -%}
        (from query_table({{ argument(table) }}) union all by name select null as {{ names | join(', null as ') }} where false)
    {%- endset %}
    {{ 'union all' if not loop.first }}
    select
        * exclude (file, row_number),
        {{ loop.index }} as side
    from ({{ typed_rows(relation, columns.values() | list) }})
    {%- endfor %}
{% endmacro %}

{# One row for each set of keys as written, with a count of the filled cells of each column. #}
{% macro stored_written_keys(stored, more_totals=none, more_cells=none) %}
    select
        side, {{ given_keys() | join(', ') }},
        {{ written_id() }} as written_id,
        {%- for name in stored_columns(stored.inputs) %}
        count(given.{{ name }}) as {{ name }}_cells,
        {%- endfor %}
        count(unreadable) as unreadable_cells,
        count(*) as row_count
        {{- ', ' ~ more_totals if more_totals }}
    from (select * {{- ', ' ~ more_cells if more_cells }} from ({{ stored_given_rows(stored) }})) as given
    group by side, {{ given_keys() | join(', ') }}
{% endmacro %}

{% macro written_id() %}{{ return(id_of(['side'] + given_keys())) }}{% endmacro %}

{# The same with the keys in standard form. Two spellings of them are one population. #}
{% macro stored_all_owners(stored) %}
    {%- set value_cells = [] -%}
    {%- for table in stored.inputs -%}
        {%- for name in input_definition(table).required[-1] %}{% do value_cells.append(name ~ '_cells') %}{% endfor -%}
    {%- endfor -%}
    select
        * exclude ({{ given_keys() | join(', ') }}),
        {{ id_of(['base_id', "coalesce(clean_scenario, 'base')"]) }} as population_id
    from (
        select
            *,
            {{ id_of([
                'side', "coalesce(clean_dataset, 'user')", 'clean_parent_area', 'clean_area',
                "coalesce(clean_residence, 'total')", 'period_start', 'period_end',
                'case when period_start is null then clean_period end'
            ]) }} as sexes_id,
            {{ id_of(['sexes_id', "coalesce(clean_sex, 'both')"]) }} as base_id
        from ({{ with_clean_keys(ref('written_keys')) }})
    )
    where {{ options_are_valid(stored) }} and (
        select coalesce(bool_and(case when readable then true else error(concat(
            '{{ stored.name }}: ', [{% for table in stored.tables %}{{ argument(table) }}{{ ', ' if not loop.last }}{% endfor %}][side],
            ' needs figures in the columns {{ stored.needs }}.'
        )) end), true)
        from (
            select side, sum(unreadable_cells) > 0 or (sum(age_cells) > 0 and sum({{ value_cells | join(' + ') }}) > 0) as readable
            from {{ ref('written_keys') }}
            group by side
        )
    )
{% endmacro %}

{# The owners that the models are to work on. #}
{% macro stored_owners(stored) %}
    from {{ ref('all_owners') }}
{% endmacro %}

{# True if none of the caller's rows has this key. #}
{% macro never_given(key) -%}
    side not in (select distinct side from {{ ref('all_owners') }} where clean_{{ key }} is not null)
{%- endmacro %}

{% macro standard_keys() %}
    {{ return({
        'dataset': "coalesce(clean_dataset, 'user')", 'parent_area': 'clean_parent_area', 'area': 'clean_area',
        'residence': "coalesce(clean_residence, 'total')", 'period': 'clean_period', 'period_start': 'period_start',
        'period_end': 'period_end', 'sex': "coalesce(clean_sex, 'both')", 'scenario': "coalesce(clean_scenario, 'base')"
    }) }}
{% endmacro %}

{% macro stored_populations(stored) %}
    select
        population_id,
        first(side) as side,
        {%- for name, value in standard_keys().items() %}
        min({{ value }}) as {{ name }},
        {%- endfor %}
        {{ id_of(['first(owners.sexes_id)', "first(coalesce(clean_scenario, 'base'))"]) }} as sexes_id
    from {{ ref('owners') }} as owners
    group by population_id
{% endmacro %}

{% macro stored_input_owners(stored) %}
    select population_id, '{{ stored.inputs[0] }}' as input_table, null::string as file, null::bigint as row_number
    from {{ ref('populations') }}
{% endmacro %}

{# A table without any area, or without any period, is accepted. One that gives them for only some rows is not. #}
{% macro stored_key_problems(stored) %}
    {%- set populations = ref('populations') -%}
    {%- set excused -%}
        (select * replace (
            case when {{ never_given('area') }} then '' else area end as area,
            case when {{ never_given('period') }} then 0 else period_start end as period_start
        ) from {{ populations }})
    {%- endset -%}
    {%- set partial_scenarios -%}
        (select own.population_id, own.clean_scenario from {{ ref('owners') }} as own
        inner join {{ ref('all_owners') }} as shared on own.base_id = shared.base_id
        where own.clean_scenario != 'base' and shared.clean_scenario is null and own.row_count < shared.row_count)
    {%- endset -%}
    from ({{ model_sql('key_problems') | replace(populations, excused) }})
    union all
    {{ finding('error', 'partial_scenario',
        'The scenario {clean_scenario} has only some of the ages. Give it a row for each, or use lifetab build, where the
        rows without a scenario fill the rest.', partial_scenarios) }}
{% endmacro %}

{# The rows of one input table, as keyed_input gives them, for the owners that meet a condition. #}
{% macro stored_keyed_rows(stored, table, condition) %}
    select
        owners.population_id,
        {%- for column in input_definition(table).columns %}
        {{ 'null::' ~ column.data_type if condition == 'false' else 'given.' ~ column.name }}
            as {{ 'given_' if column.name == 'age_width' }}{{ column.name }},
        {%- endfor %}
        given.unreadable,
        null::string as file,
        null::bigint as row_number,
        lead(given.age) over (partition by owners.population_id order by given.age nulls last) - given.age as age_width
    from ({{ stored_given_rows(stored) }}) as given
    inner join (select written_id, population_id from {{ ref('owners') }} where {{ condition }}) as owners
        on {{ written_id() }} = owners.written_id
{% endmacro %}

{# True for the owners whose population has a filled cell in one of these columns. #}
{% macro population_has(columns) -%}
    population_id in (select population_id from {{ ref('owners') }} where {{ columns | join('_cells + ') }}_cells > 0)
{%- endmacro %}

{% macro stored_input_problems(stored) %}
    from {{ ref('key_problems') }}
    {%- for table in stored.inputs %}
    union all {{ value_problems(table, ref('keyed_' ~ table)) }}
    union all {{ age_grid_problems(table, ref('keyed_' ~ table)) }}
    {%- endfor %}
    union all {{ narrowed_union(stored, 'input_problems') }}
{% endmacro %}

{% macro stored_rejected_populations(stored) %}
    select distinct population_id from {{ ref('input_problems') }} where severity = 'error'
{% endmacro %}

{# A population's problems in one row: its errors if it has any, else its warnings. #}
{% macro stored_findings(stored) %}
    select
        population_id,
        severity,
        array_to_string(list_sort(list_distinct(list(code))), ', ') as problem,
        array_to_string(list_sort(list_distinct(list(message))), ' ') as message
    from {{ ref('all_problems') }}
    group by population_id, severity
    qualify severity = min(severity) over (partition by population_id)
{% endmacro %}
