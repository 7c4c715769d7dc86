-- Why preston_bennett gave no table, or one to be careful with.
{% set method = 'preston_bennett' %}
with

periods as ({{ eligible_periods(ref('preston_bennett__eligible')) }}),

levels as (
    select
        periods.population_id,
        found.level,
        found.is_bound
    from periods
    left join {{ ref('census_model_levels') }} as found
        on periods.population_id = found.population_id and found.method = 'preston_bennett'
)

{{ finding('warning', 'empty_age_group',
    'An age group has nobody in one census, so it has no growth rate and preston_bennett gives no table. Join the area
    to a neighbour, or lower the open age.', 'levels', 'level is null', method=method) }}
union all
{{ finding('warning', 'no_model_level',
    "Life expectancy at ages 10 to 30 is {case when level < 13 then 'below' else 'above' end} that of every model life
    table, so preston_bennett gives no table; preston_bennett_estimates has the figures. Check for migration and for a
    change of boundary or coverage.", 'levels', 'is_bound', method=method) }}
union all
{{ finding('warning', 'model_level_extrapolated',
    'preston_bennett finds level {level:1}, beyond the published model life tables, which end at a female e0 of 80. Check
    for migration and for a change of boundary or coverage.',
    'levels', 'not is_bound and level > ' ~ last_published_level() ~ ' and ' ~ is_worth_detail(),
    method=method) }}
