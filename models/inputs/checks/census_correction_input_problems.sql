-- What is wrong with the migration table, the true age shares and the corrections' parameters.
{% set limits = census_correction_parameters() %}
with

series as (select * from {{ ref('migration_series') }}),

series_totals as (
    select
        series_id,
        population_id,
        is_share,
        kind,
        sum(amount) as total,
        min(amount) as smallest,
        sum(case when age is null then amount end) as unstated,
        min(series.file) as file,
        min(series.row_number) as row_number
    from series
    group by series_id, population_id, is_share, kind
),

-- Each series has an age grid of its own, so it stands in for a population in the check of grids.
series_ages as (
    select
        series_id as population_id,
        age,
        age_width,
        given_age_width,
        file,
        row_number
    from series
),

grid_findings as ({{ age_grid_problems('migration', 'series_ages') }}),

true_shares as (
    select
        population_id,
        sum(true_share) as total,
        min(case when true_share is null then age end) as missing_age,
        min(keyed.file) as file,
        min(keyed.row_number) as row_number
    from {{ ref('keyed_population') }} as keyed
    where
        age is not null and population_id in (
            select shared.population_id from {{ ref('keyed_population') }} as shared
            where shared.true_share is not null
        )
    group by population_id
),

figures as (
    select
        {% for bound in ['lowest', 'highest'] %}
            {% set position = loop.index0 %}
            case lower(parameter)
                {% for name, range in limits.items() %}
                    when '{{ name }}' then {{ range[position] }}
                {% endfor %}
            end as {{ bound }},
        {% endfor %}
        keyed.*
    from {{ ref('keyed_parameters') }} as keyed
    where lower(method) = 'census_corrections' and unreadable is null
)

select
    series_totals.population_id,
    grid_findings.severity,
    grid_findings.code,
    grid_findings.method,
    grid_findings.variant,
    grid_findings.age,
    grid_findings.message,
    grid_findings.file,
    grid_findings.row_number
from grid_findings
inner join series_totals on grid_findings.population_id = series_totals.series_id
union all
{{ finding('error', 'missing_value', 'net_migrants at age {age} is empty. Give it, or 0 if nobody moved.',
    ref('keyed_migration'), 'age is not null and net_migrants is null and immigrant_share is null and unreadable is null',
    age='age', located=true, once=true) }}
union all
{{ finding('error', 'wrong_sign',
    'The migrants of kind {kind} add up to +{total:0}. net_migrants is arrivals less departures: write those who left as
    negative numbers.', 'series_totals',
    "(kind like 'emigra%' or kind like 'departure%' or kind = 'out' or kind like 'out_migra%') and smallest >= 0 and total > 0",
    located=true) }}
union all
{{ finding('warning', 'age_not_stated',
    'Age is not stated for {unstated:0} net migrants. They are spread like the migrants of stated age or, without any, like
    the later census.', 'series_totals', 'not is_share and unstated != 0', located=true) }}
union all
{{ finding('error', 'wrong_unit',
    'immigrant_share adds up to {total:3}, not 1. Give the share of every age group, for this sex alone.',
    'series_totals', 'is_share and abs(total - 1) > 0.01e0', located=true) }}
union all
{{ finding('error', 'missing_value', 'true_share is empty at age {missing_age}. Give it at every age, or at none.',
    'true_shares', 'missing_age is not null', age='missing_age', located=true) }}
union all
{{ finding('error', 'wrong_unit', 'true_share adds up to {total:3}, not 1. Give the shares of this population alone.',
    'true_shares', 'missing_age is null and abs(total - 1) > 0.01e0', located=true) }}
union all
{{ finding('error', 'unknown_parameter',
    'census_corrections has no parameter "{parameter}". It takes ' ~ limits | join(', ') ~ '.',
    'figures', 'lowest is null', located=true) }}
union all
{{ finding('error', 'bad_value',
    'The parameter {parameter} is {value}. It must be from {lowest} to {highest}, and have no age.',
    'figures', 'lowest is not null and (age is not null or not coalesce(value between lowest and highest, false))', located=true) }}
