{#
    One row for each population of `relation`, with a column for each named setting: the value given
    for that population, else the catalogue's default. `texts` stay text; `numbers` become doubles.
#}
{% macro settings_for(relation, texts=[], numbers=[]) -%}
    select
        subjects.population_id
        {%- for name in texts %},
        coalesce(given.{{ name }}, defaults.{{ name }}) as {{ name }}
        {%- endfor %}
        {%- for name in numbers %},
        cast(coalesce(given.{{ name }}, defaults.{{ name }}) as double) as {{ name }}
        {%- endfor %}
    from (select distinct population_id from {{ relation }}) as subjects
    cross join (
        select {{ setting_columns(texts + numbers, 'default_value') }} from {{ ref('setting_catalogue') }}
    ) as defaults
    left join (
        select population_id, {{ setting_columns(texts + numbers, 'value') }}
        from {{ ref('population_settings') }}
        where is_valid
        group by population_id
    ) as given on subjects.population_id = given.population_id
{%- endmacro %}

{% macro setting_columns(names, value) -%}
    {%- for name in names -%}
        max(case when setting = '{{ name }}' then {{ value }} end) as {{ name }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}

{# True where every key that a settings row gives, other than the scenario, is the population's. #}
{% macro setting_covers(settings, populations) -%}
    {%- for key in ['dataset', 'parent_area', 'area', 'residence', 'sex'] -%}
        ({{ settings }}.{{ key }} is null or {{ settings }}.{{ key }} = {{ populations }}.{{ key }}) and
    {% endfor -%}
    ({{ settings }}.period is null or (
        {{ settings }}.period_start = {{ populations }}.period_start and {{ settings }}.period_end = {{ populations }}.period_end
    ))
{%- endmacro %}
