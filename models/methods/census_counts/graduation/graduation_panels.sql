-- The multipliers with a column for each neighbouring group. A method with no panel for a place uses its middle one.
with

panels as (
    select
        method,
        panel,
        {% for offset, column in panel_columns().items() %}
            sum(case when group_offset = {{ offset }} then multiplier else 0 end) as {{ column }},
        {% endfor %}
        year_in_group
    from {{ ref('graduation_multipliers') }}
    group by method, panel, year_in_group
),

places as (select distinct panel from panels)

select
    panels.method,
    places.panel,
    panels.year_in_group,
    panels.{{ panel_columns().values() | join(', panels.') }}
from places
inner join panels on panels.panel in (places.panel, 'middle')
qualify row_number() over (
    partition by panels.method, places.panel, panels.year_in_group order by panels.panel = places.panel desc
) = 1
