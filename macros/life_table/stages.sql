{#
    Tables are built in stages, because some methods start from the tables of others:
    observed (from deaths, or supplied), estimated (from censuses and models), derived (from any of those).
#}

{# The open group has a null age_width, a qx of 1, and its life expectancy as ax. #}
{% macro schedule_columns() -%}
    population_id, method, variant, age, age_width, qx, ax
{%- endmacro %}

{% macro limit_columns() -%}
    table_id, age, ex_lower, ex_upper
{%- endmacro %}

{# One row for each table in `schedules`. `fault` says why a schedule is no life table. #}
{% macro tables_of(schedules) %}
    with tables as (
        select
            population_id,
            method,
            variant,
            min(age) as first_age,
            max(age) as open_age,
            min(case
                when not coalesce(case
                    when age_width is null then qx = 1 and ax > 0 and ax < 1e3
                    else qx >= 0 and qx < 1 and ax >= 0 and ax <= age_width
                end, false) then age
            end) as impossible_age,
            count(*) = count(age_width) + 1
                and max(case when age_width is null then age end) = max(age)
                and sum(age_width) = max(age) - min(age) as ages_join_up,
            sum(ln(case when qx < 1 then 1e0 - qx end)) as log_survival
        from {{ schedules }}
        group by population_id, method, variant
    )

    select
        {{ id_of(['population_id', 'method', 'variant']) }} as table_id,
        population_id,
        method,
        variant,
        first_age,
        open_age,
        case
            when impossible_age is not null then concat('its mortality at age ', impossible_age, ' is impossible')
            when not coalesce(ages_join_up, false) then 'its age groups do not join up to one open group'
            when log_survival < -600 then 'nobody survives to its open group'
        end as fault
    from tables
{% endmacro %}

{# The schedules whose tables have no fault, by table_id. #}
{% macro sound_schedules(schedules, tables) %}
    select tables.table_id, offered.age, offered.age_width, offered.qx, offered.ax
    from {{ schedules }} as offered
    inner join {{ tables }} as tables
        on offered.population_id = tables.population_id
        and offered.method = tables.method
        and offered.variant = tables.variant
    where tables.fault is null
{% endmacro %}

{# The public form of a table_id. Text, because spreadsheets and browsers round long integers. #}
{% macro life_table_id(table_id) -%}
    lower(lpad(hex({{ table_id }}), 15, '0'))
{%- endmacro %}

{# True outside the range of known populations. #}
{% macro is_implausible_e0(e0) -%}
    ({{ e0 }} not between 20 and 90)
{%- endmacro %}
