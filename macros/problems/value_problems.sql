{# What a keyed input table breaks of its own definition: types, ranges, and rows given twice. #}
{% macro value_problems(table, relation) %}
    {%- set definition = input_definition(table) -%}
    {%- set row_key = definition.row_key -%}
    {%- set age = row_key | select('in', ['age', 'mother_age']) | first | default(none) -%}
    {%- set faults -%}
        (select *, case
            when unreadable is not null then {{ message_text('{unreadable}, which cannot be read. Correct the cell.') }}
            {%- if age %}
            when not ({{ age }} between 0 and 130 and {{ age }} = floor({{ age }}))
                then {{ message_text(age ~ ' is {' ~ age ~ '}. It must be a whole number from 0 to 130.') }}
            {%- endif %}
            {%- for column in definition.columns %}
                {{ value_faults(column.name, column.config.meta) }}
            {%- endfor %}
        end as fault from {{ relation }}) as faults
    {%- endset -%}
    {{ finding('error', 'bad_value', 'In ' ~ table ~ ', {fault}', faults, 'fault is not null', age=age, located=true, once=true) }}
    {%- if row_key %}
    union all
    {%- set repeats -%}
        (select population_id, {{ row_key | join(', ') }}, count(*) as times, max(file) as file, max(row_number) as row_number
        from {{ relation }} as keyed
        where unreadable is null
        {%- if 'age_width' in definition.columns | map(attribute='name') %}
            -- Spares a grouping of every row: a repeated age leaves a width of 0.
            and (age is null or population_id in (select twice.population_id from {{ relation }} as twice where twice.age_width = 0))
        {%- endif %}
        group by all having count(*) > 1) as repeats
    {%- endset %}
    {%- set labels = [] %}
    {%- for name in row_key %}{% do labels.append(name ~ ' {' ~ name ~ '}') %}{% endfor %}
    {{ finding('error', 'repeated_age',
        table ~ ' has {times} rows for ' ~ labels | join(', ') ~ '. Keep one, or tell the populations apart with
        parent_area, residence, sex or scenario.', repeats, age=age, located=true, once=true) }}
    {%- endif %}
{% endmacro %}

{% macro value_faults(name, rules) -%}
    {%- if 'allowed' in rules -%}
        when lower({{ name }}) not in ('{{ rules.allowed | join("', '") }}')
            then {{ message_text(name ~ ' is "{' ~ name ~ '}". It must be one of ' ~ rules.allowed | join(', ') ~ '.') }}
    {%- elif 'minimum' in rules -%}
        {%- set bounds = 'from ' ~ rules.minimum ~ ' to ' ~ rules.maximum if 'maximum' in rules
            else 'finite, and cannot be negative' if rules.minimum == 0 else 'at least ' ~ rules.minimum -%}
        when not {{ name }} between {{ rules.minimum }} and {{ rules.get('maximum', '1e300') }}
            then {{ message_text(name ~ ' is {' ~ name ~ '}. It must be ' ~ bounds ~ '. ' ~ rules.get('hint', 'Correct the cell.')) }}
    {%- endif -%}
{%- endmacro %}
