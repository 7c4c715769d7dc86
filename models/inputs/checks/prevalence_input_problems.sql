-- Errors in the table prevalence. Each rejects one condition, and leaves the others and the life table.
-- An error that the reader found names no condition, and rejects them all.
with

-- The checks take each condition for a population of its own.
bands as (
    select
        {{ id_of(['keyed.population_id', 'keyed.condition']) }} as population_id,
        keyed.population_id as owner_id,
        age,
        given_age_width,
        lead(age) over (partition by keyed.population_id, condition order by age nulls last) - age as age_width,
        condition,
        prevalence,
        sample_size,
        unreadable,
        file,
        row_number
    from {{ ref('keyed_prevalence') }} as keyed
),

conditions as (
    select distinct
        population_id,
        owner_id,
        condition
    from bands
),

errors as (
    {{ value_problems('prevalence', 'bands') }}
    union all
    {{ finding('error', 'bad_value', 'In prevalence, condition is empty at age {age}. Name it.',
        'bands', 'condition is null', age='age', located=true, once=true) }}
    union all
    {{ finding('error', 'bad_value', 'In prevalence, prevalence is empty at age {age}. Give it, or remove the row.',
        'bands', 'prevalence is null and age is not null and unreadable is null', age='age', located=true, once=true) }}
    union all
    {{ finding('error', 'bad_value',
        'In prevalence, the band from age {age} ends at {age + given_age_width}, and the next starts at
        {age + age_width}. Give the ages between.', 'bands', 'given_age_width < age_width',
        age='age', located=true, once=true) }}
)

select
    conditions.owner_id as population_id,
    errors.severity,
    errors.code,
    errors.age,
    concat(
        errors.message, ' ', concat_ws(' ', 'The condition', conditions.condition),
        ' is left out; the life table is not affected.'
    ) as message,
    errors.file,
    errors.row_number,
    conditions.condition,
    false as rejects_every_condition
from errors
inner join conditions on errors.population_id = conditions.population_id
union all
select
    population_id,
    severity,
    code,
    age,
    concat(found.message, ' This prevalence is left out; the life table is not affected.') as message,
    file,
    row_number,
    null as condition,
    true as rejects_every_condition
from ({{ reading_errors('prevalence') }}) as found
