-- Levels too far from that of the widest area around them to be mortality. Growth can look ordinary where they are.
-- A level is about 2.5 years of e0, and the SRS's states lie within 13 years of India.
with

levels as (
    select
        populations.*,
        levels.method,
        cast(null as string) as variant,
        levels.level
    from {{ ref('census_model_levels') }} as levels
    inner join {{ ref('populations') }} as populations on levels.population_id = populations.population_id
    where not levels.is_bound and not levels.is_given
),

wholes as (
    select * from levels
    where residence = 'total' and coalesce(parent_area, 'India') = 'India'
),

placed as (
    select
        *,
        case when {{ is_state('coalesce(parent_area, area)') }} then 'India' end as country,
        coalesce(parent_area, area) as region
    from levels
),

compared as (
    {% for around in ['country', 'region'] %}
        select
            placed.population_id,
            placed.method,
            placed.variant,
            wholes.area as whole,
            2.5e0 * (placed.level - wholes.level) as years,
            {{ loop.index }} as preference
        from placed
        inner join wholes
            on
                placed.{{ around }} = wholes.area
                {% for key in ['dataset', 'period_start', 'period_end', 'sex', 'scenario', 'method'] %}
                    and placed.{{ key }} = wholes.{{ key }}
                {% endfor %}
        {{ 'union all' if loop.first }}
    {% endfor %}
),

widest as (
    select * from compared
    qualify row_number() over (partition by population_id, method order by preference, years) = 1
)

{{ finding('warning', 'far_from_whole',
    "Do not quote this table: its e0 is about {abs(years):0} years {case when years < 0 then 'below' else 'above' end}
    that of {whole} as a whole, and over 15 is more than real mortality differs. Give migration, and use the same
    boundary in both years.", 'widest', 'abs(years) > 15', of_table=true) }}
