-- Levels too far from that of the widest area around them to be mortality. Growth can look ordinary where they are.
-- A level is about 2.5 years of e0, and measured tables of states lie within 13 years of their country's.
with

levels as (
    select
        populations.*,
        levels.method,
        cast(null as string) as variant,
        levels.level,
        areas.area_id,
        areas.above_id,
        areas.two_above_id
    from {{ ref('census_model_levels') }} as levels
    inner join {{ ref('populations') }} as populations on levels.population_id = populations.population_id
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
    where not levels.is_bound and not levels.is_given
),

compared as (
    {% for around in ['two_above_id', 'above_id', 'area_id'] %}
        select
            levels.population_id,
            levels.method,
            levels.variant,
            wholes.area as whole,
            2.5e0 * (levels.level - wholes.level) as years,
            {{ loop.index }} as preference
        from levels
        inner join levels as wholes
            on
                levels.{{ around }} = wholes.area_id
                and {{ same(
                    'levels', 'wholes', ['dataset', 'period_start', 'period_end', 'sex', 'scenario', 'method']
                ) }}
        where wholes.residence = 'total'
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

widest as (
    select * from compared
    qualify row_number() over (partition by population_id, method order by preference, years) = 1
),

-- The cohort methods have no level to judge, so they share the projection's fate.
unsound_cohorts as (
    select distinct
        tables.population_id,
        tables.method,
        cast(null as string) as variant
    from {{ ref('estimated_tables') }} as tables
    where
        tables.method in ('census_survival', 'census_single_year')
        and tables.population_id in (
            select widest.population_id from widest
            where widest.method = 'census_projection' and abs(widest.years) > 15
            union all
            select bound.population_id from {{ ref('census_model_levels') }} as bound
            where bound.method = 'census_projection' and bound.is_bound
        )
)

{{ finding('warning', 'far_from_whole',
    "Do not quote this table: its e0 is about {abs(years):0} years {case when years < 0 then 'below' else 'above' end}
    that of {whole} as a whole, and over 15 is more than real mortality differs. Give migration, and use the same
    boundary in both years.", 'widest', 'abs(years) > 15', of_table=true) }}
union all
{{ finding('warning', 'censuses_unsound',
    'Do not quote this table: census_projection finds no believable level in the same censuses. Give migration, and use
    the same boundary in both years.', 'unsound_cohorts', is_worth_detail(), of_table=true) }}
