-- Prevalence that was rejected, that has no life table, or that may not mean what it is read as.
with

bands as (
    select
        bands.*,
        tables.open_age
    from {{ ref('input_prevalence') }} as bands
    left join {{ ref('analysed_tables') }} as tables on bands.population_id = tables.population_id
),

first_bands as (
    select * from bands
    qualify row_number() over (partition by population_id, condition order by age nulls last) = 1
)

select
    population_id,
    severity,
    code,
    'healthy_life_expectancy' as method,
    cast(null as string) as variant,
    age,
    message,
    file,
    row_number
from {{ ref('prevalence_input_problems') }}
union all
{{ finding('warning', 'no_life_table',
    'There is no life table with the keys of this prevalence, so it is not used. To use the table of another period or
    area, give the prevalence its keys.', 'bands', 'open_age is null',
    method='healthy_life_expectancy', located=true, once=true) }}
union all
{{ finding('warning', 'prevalence_unused',
    'The prevalence of {condition} starts at {age}, inside the open group of the life table, which starts at {open_age}.
    It is not used.', 'first_bands', 'age > open_age', age='age', method='healthy_life_expectancy', located=true) }}
union all
{{ finding('warning', 'prevalence_unused', 'The prevalence of {condition} among people of unstated age is not used.',
    'bands', 'age is null and open_age is not null', method='healthy_life_expectancy', located=true) }}
union all
{{ finding('warning', 'prevalence_ends_early', '{note}', ref('prevalence_notes'), age='age',
    method='healthy_life_expectancy', located=true) }}
