-- Why census_projection or preston_bennett gave no table, or one to be careful with; and parameters left unused.
with

periods as (
    select * from {{ ref('intercensal_periods') }}
    where is_usable
),

levels as (select * from {{ ref('census_model_levels') }}),

projections as (
    select
        estimates.population_id,
        levels.is_bound,
        count(*) as estimate_count,
        count(case when estimates.is_held then 1 end) as held_count,
        max(estimates.median_e0) as median_e0,
        min(estimates.e0) as lowest_e0,
        max(estimates.e0) as highest_e0
    from {{ ref('projection_expectancies') }} as estimates
    inner join levels on estimates.population_id = levels.population_id
    where levels.method = 'census_projection' and not levels.is_given
    group by estimates.population_id, levels.is_bound
),

growth_levels as (
    select
        periods.population_id,
        levels.level,
        levels.is_bound
    from periods
    left join levels on periods.population_id = levels.population_id and levels.method = 'preston_bennett'
),

unprojected as (
    select * from periods
    where is_decade and population_id not in (
        select levels.population_id from levels
        where levels.method = 'census_projection'
    )
),

used_parameters as (
    select
        population_id,
        method,
        'e0' as parameter,
        -1 as age
    from levels
    where is_given
    union all
    select
        population_id,
        'census_survival' as method,
        'qx' as parameter,
        age
    from {{ ref('census_survival_probabilities') }}
    where variant = 'given_qx'
),

unused_parameters as (
    select given.*
    from {{ ref('input_parameters') }} as given
    left join used_parameters as used
        on
            {{ same('given', 'used', ['population_id', 'method', 'parameter']) }}
            and coalesce(given.age, -1) = used.age
    where given.method in ('census_projection', 'census_survival', 'preston_bennett') and used.method is null
    qualify row_number() over (
        partition by given.population_id, given.method, given.parameter order by given.age nulls last
    ) = 1
)

{{ finding('warning', 'estimates_held_to_model_range',
    '{held_count} of the {estimate_count} estimates of census_projection lie beyond the model life tables, and are held
    to their range before the median is taken. Check for migration and for a change of boundary or coverage.',
    'projections', 'held_count > 0', method='census_projection') }}
union all
{{ finding('warning', 'table_at_model_limit',
    "Do not quote this table: its e0 of {median_e0:1} is the end of the model life tables, not an estimate. The later
    census has {case when median_e0 < 50 then 'fewer' else 'more' end} people than any of them projects. Give migration,
    and use the same boundary in both years.", 'projections', 'is_bound', method='census_projection') }}
union all
{{ finding('warning', 'estimates_disagree',
    'The {estimate_count} estimates of e0 run from {lowest_e0:1} to {highest_e0:1} years around their median of
    {median_e0:1}. Quote that spread with the table; census_projection_estimates lists them.',
    'projections', 'highest_e0 - lowest_e0 > 5', method='census_projection') }}
union all
{{ finding('warning', 'fewer_estimates',
    'census_projection has {estimate_count} estimates, not nine: the first census lacks the groups 0-4 and 5-9, or has
    nobody at the older ages. Give it in full if you can.',
    'projections', 'estimate_count < 9', method='census_projection') }}
union all
{{ finding('warning', 'empty_age_group',
    'The first census has nobody in its five-year groups, so census_projection gives no table. Check the counts.',
    'unprojected', method='census_projection') }}
union all
{{ finding('warning', 'empty_age_group',
    'An age group has nobody in one census, so it has no growth rate and preston_bennett gives no table. Join the area
    to a neighbour, or lower the open age.', 'growth_levels', 'level is null', method='preston_bennett') }}
union all
{{ finding('warning', 'no_model_level',
    "Life expectancy at ages 10 to 30 is {case when level < 13 then 'below' else 'above' end} that of every model life
    table, so preston_bennett gives no table; preston_bennett_estimates has the figures. Check for migration and for a
    change of boundary or coverage.", 'growth_levels', 'is_bound', method='preston_bennett') }}
union all
{{ finding('warning', 'model_level_extrapolated',
    'preston_bennett finds level {level:1}, beyond the published model life tables, which end at a female e0 of 80. Check
    for migration and for a change of boundary or coverage.',
    'growth_levels', 'not is_bound and level > ' ~ last_published_level(), method='preston_bennett') }}
union all
{{ finding('warning', 'parameter_unused',
    'The parameter {parameter} of {method} is not used. census_projection takes an e0 within its model tables (20 to 80
    for females); census_survival takes qx, between 0 and 1, at all of the ages 5, 10 ... 55.',
    'unused_parameters', located=true) }}
