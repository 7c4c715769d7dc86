{#
    The life-table engine, for any age grid. `schedules` has the `keys` of a table, and age, age_width, qx and ax.
    Its open group has a null age_width, qx = 1, and its life expectancy as ax. The radix is 100,000 at the first age.
#}
{% macro life_table_columns(schedules, keys='table_id') -%}
    {%- set person_years = 'lx * ' ~ years_per_survivor('qx', 'ax', 'age_width') -%}
    select
        {{ keys }},
        age,
        age_width,
        dx / person_years as mx,
        ax,
        qx,
        lx,
        dx,
        person_years,
        person_years_above,
        person_years_above / lx as ex
    from (
        select
            *,
            lx * qx as dx,
            {{ person_years }} as person_years,
            sum({{ person_years }}) over (
                partition by {{ keys }} order by age rows between current row and unbounded following
            ) as person_years_above
        from (
            select {{ keys }}, age, age_width, qx, ax, 1e5 * {{ surviving_share('qx', keys) }} as lx
            from {{ schedules }}
        ) as lifetab_survivors
    ) as lifetab_years_above
{%- endmacro %}

{# The years lived in a group, for each person who reaches it. #}
{% macro years_per_survivor(qx, ax, age_width) -%}
    (coalesce({{ age_width }}, 0) * (1e0 - {{ qx }}) + {{ ax }} * {{ qx }})
{%- endmacro %}

{# The share of a table's first age alive at each age: a running product, through logs because Spark has no product(). #}
{% macro surviving_share(qx, keys) -%}
    exp(coalesce(sum(ln(case when {{ qx }} < 1 then 1e0 - {{ qx }} end)) over (
        partition by {{ keys }} order by age rows between unbounded preceding and 1 preceding
    ), 0e0))
{%- endmacro %}

{# The chance of dying in a closed group, from its death rate and the years lived in it by those who die. #}
{% macro qx_from_rate(mx, ax, age_width) -%}
    ({{ age_width }} * {{ mx }} / (1e0 + ({{ age_width }} - {{ ax }}) * {{ mx }}))
{%- endmacro %}

{# ax of a closed group whose death rate, above 0, is the same throughout. #}
{% macro constant_rate_ax(mx, age_width) -%}
    ({{ age_width }} + 1e0 / {{ mx }} - {{ age_width }} / (1e0 - exp(-{{ age_width }} * {{ mx }})))
{%- endmacro %}
