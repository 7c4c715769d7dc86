-- Conditions whose highest band starts under 60, or is said to end under 85.
select
    population_id,
    condition,
    age,
    file,
    row_number,
    {{ message_text('The highest band of {condition} is read as {age} and over. If it leaves out the old, or hides a
        rise with age, healthy life expectancy is too high.') }} as note
from {{ ref('input_prevalence') }}
where
    next_age is null and (age < 60 or given_end < 85)
    and population_id in (select tables.population_id from {{ ref('analysed_tables') }} as tables)
