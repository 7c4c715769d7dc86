-- Tables that were withheld or look implausible, and input that led to no table at all.
with

summaries as (
    select
        tables.*,
        summaries.e0
    from {{ ref('offered_tables') }} as tables
    inner join {{ ref('table_summaries') }} as summaries on tables.table_id = summaries.table_id
    where tables.population_id not in (
        select errors.population_id from {{ ref('method_problems') }} as errors
        where errors.severity = 'error' and errors.population_id is not null
    )
),

explained as (
    select population_id from {{ ref('offered_tables') }}
    where fault is null
    union all
    select population_id from {{ ref('rejected_populations') }}
    union all
    select population_id from {{ ref('method_problems') }}
    where severity = 'error' or code = 'nobody_counted'
),

tableless as (
    select * from {{ ref('input_owners') }} as owners
    where
        input_table in ('deaths', 'death_rates', 'indicators', 'children', 'life_tables', 'migration')
        and not exists (
            select 1 from explained
            where explained.population_id = owners.population_id
        )
)

{{ finding('warning', 'impossible_table', 'The {method} table ({variant}) is withheld: {fault}. Check its input.',
    ref('offered_tables'), 'fault is not null', of_table=true) }}
union all
{{ finding('warning', 'implausible_e0',
    'Life expectancy at birth is {e0:1} years, outside the 20 to 90 of known populations. Check the units, the
    years that the deaths cover, and completeness.', 'summaries', is_implausible_e0('e0'), of_table=true) }}
union all
{{ finding('warning', 'nothing_built',
    'No method could build a life table from this input. It takes death rates, deaths with population, child mortality,
    e0 or two censuses, all under the same keys.', 'tableless', located=true, once=true) }}
