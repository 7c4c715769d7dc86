{#
    95% limits of life expectancy from the chance in the counts of deaths: Chiang's variance, with Silcocks's term for
    the open group. `tables` has the `keys` of a table, the columns of life_table_columns, and deaths: the count behind
    each group, null at 1-4 where the count at age 0 is that of a group 0-4 that was split.
    Gives the keys, age, ex_lower and ex_upper. The limits are null in a table without counts.
#}
{% macro chiang_limits(tables, keys='table_id') -%}
    select {{ keys }}, age, {{ limits_around('ex', 'margin') }}
    from (
        select
            {{ keys }}, age, ex,
            {{ chiang_margin('lx', sum_above(
                chiang_term('lx', 'qx', 'age_width', 'ax', 'ex', 'next_ex', 'own_deaths'), keys
            )) }} as margin
        from (
            select
                {{ keys }}, age, age_width, ax, qx, lx, dx, ex,
                lead(ex) over ages as next_ex,
                -- The two parts of a split group share its deaths as they do in the table.
                case
                    when age = 0 and age_width = 1 and lead(deaths) over ages is null
                        then deaths * dx / nullif(dx + lead(dx) over ages, 0)
                    when age = 1 and deaths is null then lag(deaths) over ages * dx / nullif(dx + lag(dx) over ages, 0)
                    else deaths
                end as own_deaths
            from {{ tables }}
            window ages as (partition by {{ keys }} order by age)
        ) as lifetab_counts
    ) as lifetab_margins
{%- endmacro %}

{# A group's part in the variance of the years lived above any age up to its own. Only the open group needs `ex`. #}
{% macro chiang_term(lx, qx, age_width, ax, ex, next_ex, deaths) -%}
    case
        -- An open group without deaths was extrapolated; it is trusted as far as one death would be.
        when {{ age_width }} is null then power({{ lx }} * {{ ex }}, 2) / case when {{ deaths }} < 1 then 1 else {{ deaths }} end
        when {{ deaths }} = 0 then 0e0
        else power({{ lx }} * {{ qx }} * ({{ age_width }} - {{ ax }} + {{ next_ex }}), 2) * (1 - {{ qx }}) / {{ deaths }}
    end
{%- endmacro %}

{% macro chiang_margin(lx, terms_above) -%}
    (1.959963984540054e0 / {{ lx }} * sqrt({{ terms_above }}))
{%- endmacro %}

{% macro limits_around(ex, margin) -%}
    case when {{ ex }} < {{ margin }} then 0e0 else {{ ex }} - {{ margin }} end as ex_lower, {{ ex }} + {{ margin }} as ex_upper
{%- endmacro %}
