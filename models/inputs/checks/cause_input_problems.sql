-- Errors in the table causes. Each rejects a population's causes, and leaves its life table.
with

causes as (
    select
        *,
        {{ is_all_causes('cause') }} as is_total
    from {{ ref('keyed_causes') }}
),

bad_cells as ({{ value_problems('causes', ref('keyed_causes')) }}),

readable as (
    select * from causes
    where population_id not in (select bad_cells.population_id from bad_cells)
),

bands as (
    select
        population_id,
        age,
        count(case when is_total then 1 end) as totals,
        max(case when is_total then deaths end) as total_deaths,
        sum(case when not is_total then deaths end) as listed_deaths,
        sum(sum(case when age is not null then deaths else 0 end)) over (partition by population_id) as stated_deaths,
        sum(count(case when is_total then age end)) over (partition by population_id) as all_totals,
        min(readable.file) as file,
        min(readable.row_number) as row_number
    from readable
    group by population_id, age
),

errors as (
    select * from bad_cells
    union all
    {{ finding('error', 'bad_value', 'In causes, cause is empty at age {age}. Name it, or write unknown.',
        'readable', 'cause is null', age='age', located=true, once=true) }}
    union all
    {{ finding('error', 'bad_value', 'In causes, deaths is empty for {cause} at age {age}. Write 0 if there were none.',
        'readable', 'deaths is null', age='age', located=true, once=true) }}
    union all
    {{ finding('error', 'repeated_age', 'causes has {totals} rows for all causes at age {age}. Keep one.',
        'bands', 'totals > 1', age='age', located=true, once=true) }}
    union all
    {{ finding('error', 'bad_value',
        'causes has no row for all causes at age {age}, though it has at other ages. Add it, or remove them all.',
        'bands', 'totals = 0 and all_totals > 0 and age is not null and listed_deaths > 0', age='age', located=true,
        once=true) }}
    union all
    {{ finding('error', 'causes_exceed_total',
        'At age {age} the causes add up to {listed_deaths:1} deaths, more than the {total_deaths:1} of all causes.
        Remove any cause that is part of another, or correct the total.',
        'bands', 'listed_deaths > total_deaths * 1.001e0 + 0.5e0', age='age', located=true, once=true) }}
    union all
    {{ finding('error', 'no_deaths_by_cause', 'causes has no deaths at any stated age, so it gives no shares.',
        'bands', 'stated_deaths = 0', located=true, once=true) }}
    union all
    {{ reading_errors('causes') }}
)

select
    population_id,
    severity,
    code,
    'causes_of_death' as method,
    variant,
    age,
    concat(errors.message, ' These causes are left out; the life table is not affected.') as message,
    file,
    row_number
from errors
