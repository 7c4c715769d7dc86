{# The offsets, in groups, that a panel of multipliers can reach, with the column of graduation_panels for each. #}
{% macro panel_columns() %}
    {{ return({
        -4: 'younger_4', -3: 'younger_3', -2: 'younger_2', -1: 'younger_1', 0: 'own',
        1: 'older_1', 2: 'older_2', 3: 'older_3', 4: 'older_4'
    }) }}
{% endmacro %}

{#
    Single years from five-year groups, by each of `methods`. `groups` has population_id, age and population: closed
    groups with no gap between them. A group beyond either end counts as nobody.
#}
{% macro split_by_multipliers(groups, methods) -%}
    select
        neighbourhoods.population_id,
        panels.method,
        neighbourhoods.age + panels.year_in_group as age,
        neighbourhoods.age as group_age,
        neighbourhoods.own as group_population,
        least(5 * groups_below + panels.year_in_group + 1, 5 * groups_above + 5 - panels.year_in_group) as years_from_end,
        {%- for column in panel_columns().values() %}
        {{ '+ ' if not loop.first }}panels.{{ column }} * neighbourhoods.{{ column }}
        {%- endfor %} as population
    from (
        select
            population_id,
            age,
            {%- for offset, column in panel_columns().items() %}
            coalesce({{ 'lag' if offset < 0 else 'lead' }}(population, {{ offset | abs }}) over by_age, 0) as {{ column }},
            {%- endfor %}
            row_number() over by_age - 1 as groups_below,
            count(*) over (partition by population_id) - row_number() over by_age as groups_above
        from {{ groups }}
        window by_age as (partition by population_id order by age)
    ) as neighbourhoods
    inner join {{ ref('graduation_panels') }} as panels on panels.panel = case
        when groups_below = 0 then 'first'
        when groups_above = 0 then 'last'
        when groups_below = 1 then 'second'
        when groups_above = 1 then 'next_to_last'
        else 'middle'
    end
    where panels.method in ('{{ methods | join("', '") }}')
{%- endmacro %}

{# The 1-2-1 smoother over a window; null at either end. Shukla prints the divisor as 3, but the weights add up to 4. #}
{% macro one_two_one(value, window) -%}
    (lag({{ value }}) over {{ window }} + 2 * {{ value }} + lead({{ value }}) over {{ window }}) / 4
{%- endmacro %}
