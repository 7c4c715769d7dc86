-- One row of indicators for each population. A scenario's own figure wins over an inherited one.
{% set figures = input_definition('indicators').columns | selectattr('data_type', 'eq', 'double') %}
{% set names = figures | map(attribute='name') | list %}
select
    population_id,
    {% for name in names %}
        coalesce(max(case when not inherited then keyed.{{ name }} end), max(keyed.{{ name }})) as {{ name }},
    {% endfor %}
    case
        when false then cast(null as string)
        {% for name in names %}
            {% for rows in ['inherited', 'not inherited'] %}
                {% set value = 'case when ' ~ rows ~ ' then keyed.' ~ name ~ ' end' %}
                when min({{ value }}) != max({{ value }}) then '{{ name }}'
            {% endfor %}
        {% endfor %}
    end as contradicted,
    min(keyed.file) as file,
    min(keyed.row_number) as row_number
from {{ ref('keyed_indicators') }} as keyed
group by population_id
