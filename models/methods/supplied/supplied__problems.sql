-- Supplied tables whose ex does not follow from their own q or l.
with

compared as (
    select
        tables.*,
        given.age,
        given.ex as given_ex,
        built.ex as built_ex
    from {{ ref('observed_tables') }} as tables
    inner join {{ ref('input_life_tables') }} as given on tables.population_id = given.population_id
    inner join {{ ref('observed_table_ages') }} as built on tables.table_id = built.table_id and given.age = built.age
    where tables.method = 'supplied'
)

{{ finding('warning', 'columns_disagree',
    'ex at age {age} is given as {given_ex}, but the probabilities of dying lead to {built_ex:2}, which is used.
    Check the
    table for a misprint.', 'compared', 'abs(given_ex - built_ex) > 0.2e0', age='age', of_table=true, once=true) }}
