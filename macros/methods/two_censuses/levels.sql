{#
    An aggregate over the rows of a family's levels: the level, whole or between two, at which `value` equals `target`.
    `value` must rise with the level. A target that no level reaches gives the first or the last level.
#}
{% macro matching_level(level, value, target) -%}
    {%- set below = 'max(case when ' ~ value ~ ' <= ' ~ target ~ ' then ' ~ value ~ ' end)' -%}
    {%- set above = 'min(case when ' ~ value ~ ' > ' ~ target ~ ' then ' ~ value ~ ' end)' -%}
    coalesce(max(case when {{ value }} <= {{ target }} then {{ level }} end), min({{ level }}))
    + coalesce((max({{ target }}) - {{ below }}) / ({{ above }} - {{ below }}), 0e0)
{%- endmacro %}

{# An aggregate over the same rows: true where no level reaches the target. #}
{% macro beyond_levels(value, target) -%}
    (max({{ target }}) not between min({{ value }}) and max({{ value }}))
{%- endmacro %}

{#
    The model table at the level of each row of `relation`, which has `keys`, family, sex and level.
    Each of `columns` is weighted linearly between the two whole levels around it.
#}
{% macro table_at_level(relation, keys, columns, where='true') -%}
    select
        {%- for key in keys %}
        wanted.{{ key }},
        {%- endfor %}
        model.age,
        model.age_width
        {%- for column in columns %},
        sum((1e0 - abs(model.level - wanted.level)) * model.{{ column }}) as {{ column }}
        {%- endfor %}
    from (
        select subjects.*, floor(subjects.level) + sides.side as whole_level
        from {{ relation }} as subjects
        cross join {{ whole_numbers('side', 0, 1) }} as sides
    ) as wanted
    inner join {{ ref('coale_demeny_levels') }} as model
        on wanted.family = model.family and wanted.sex = model.sex and wanted.whole_level = model.level
    where {{ where }}
    group by {% for key in keys %}wanted.{{ key }}, {% endfor %}model.age, model.age_width
{%- endmacro %}

{# The last level that Coale and Demeny published, in their second edition: female e0 of 80. #}
{% macro last_published_level() -%}
    25
{%- endmacro %}
