{# The keys that an input row may carry. #}
{% macro given_keys() %}
    {{ return(['dataset', 'parent_area', 'area', 'residence', 'period', 'sex', 'scenario']) }}
{% endmacro %}

{# The input tables whose rows belong to populations. #}
{% macro keyed_tables() %}
    {{ return([
        'population', 'deaths', 'death_rates', 'indicators', 'migration', 'children', 'life_tables', 'parameters',
        'causes', 'prevalence', 'reading_problems'
    ]) }}
{% endmacro %}

{# The columns that open every mart. #}
{% macro key_columns(relation='populations') -%}
    {%- for key in ['dataset', 'parent_area', 'area', 'residence', 'period', 'period_start', 'period_end', 'sex', 'scenario'] -%}
        {{ relation }}.{{ key }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}

{# A population's id before its scenario is known. Periods count by their years, so 1981-90 is 1981-1990. #}
{% macro base_id() -%}
    {{ id_of(['dataset', 'parent_area', 'area', 'residence', 'period_start', 'period_end', 'sex',
        'case when period_start is null then period end']) }}
{%- endmacro %}

{# Adds to a relation of raw keys their standard forms, as clean_*; null where a key is absent. #}
{% macro with_clean_keys(relation) -%}
    {%- set years = "'^ *([0-9]{4}) *(?:[-–—/] *([0-9]{4}|[0-9]{2}))? *$'" -%}
    select
        raw.*,
        nullif(trim(raw.dataset), '') as clean_dataset,
        coalesce(parent_names.area, nullif(trim(raw.parent_area), '')) as clean_parent_area,
        -- A district keeps its own name, even one that it shares with a state.
        coalesce(
            case when trim(raw.parent_area) = '' or countries.area is not null then area_names.area end,
            nullif(trim(raw.area), '')
        ) as clean_area,
        nullif(lower(trim(raw.residence)), '') as clean_residence,
        nullif(trim(raw.period), '') as clean_period,
        try_cast(regexp_extract(raw.period, {{ years }}, 1) as int) as period_start,
        try_cast(regexp_extract(raw.period, {{ years }}, 2) as int) as written_end,
        case
            when written_end is null then period_start
            when written_end >= 100 then written_end
            else period_start + (written_end - period_start % 100 + 100) % 100
        end as period_end,
        nullif(lower(trim(raw.sex)), '') as clean_sex,
        nullif(trim(raw.scenario), '') as clean_scenario
    from {{ relation }} as raw
    left join {{ ref('area_names') }} as area_names
        on {{ name_alias('raw.area') }} = area_names.alias
    left join {{ ref('area_names') }} as parent_names
        on {{ name_alias('raw.parent_area') }} = parent_names.alias
    left join {{ ref('known_areas') }} as countries
        on parent_names.area = countries.area and countries.area_above is null
{%- endmacro %}

{% macro name_alias(name) -%}
    replace(lower(trim({{ name }})), '&', 'and')
{%- endmacro %}

{# A date (2011-03-01) or a decimal year (2011.16) as a decimal year; null if it is neither. #}
{% macro decimal_year(text) -%}
    coalesce(
        try_cast({{ text }} as double),
        year(try_cast({{ text }} as date)) + (month(try_cast({{ text }} as date)) - 1) / 12e0
        + (day(try_cast({{ text }} as date)) - 1) / 365.25e0
    )
{%- endmacro %}

{# The id of an area, in any dataset. #}
{% macro area_id(area_above, area) -%}
    {{ id_of([area_above, area]) }}
{%- endmacro %}

{# Joins anything with a population's keys to area_hierarchy. #}
{% macro same_area(populations, hierarchy) -%}
    {{ populations }}.dataset = {{ hierarchy }}.dataset
    and {{ populations }}.parent_area is not distinct from {{ hierarchy }}.parent_area
    and {{ populations }}.area = {{ hierarchy }}.area
{%- endmacro %}

{# The middle of a period in calendar time: 2011.5 for 2011. #}
{% macro period_midpoint(relation) -%}
    (({{ relation }}.period_start + {{ relation }}.period_end + 1) / 2e0)
{%- endmacro %}
