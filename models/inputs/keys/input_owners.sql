-- The populations that each set of written keys feeds: its own, and without a scenario every other scenario too.
with

input_keys as (select * from {{ ref('input_keys') }}),

owners as (
    select
        input_keys.*,
        populations.population_id,
        input_keys.scenario != populations.scenario as inherited
    from input_keys
    inner join {{ ref('populations') }} as populations on input_keys.base_id = populations.base_id
    where input_keys.serves_every_scenario or input_keys.scenario = populations.scenario
)

select
    input_table,
    {% for key in given_keys() %}
        written_{{ key }} as {{ key }},
    {% endfor %}
    population_id,
    inherited,
    is_census,
    is_sum,
    file,
    row_number
from owners
-- A scenario with a whole age table of its own inherits none of it: the two might have different groups.
where not (inherited and exists (
    select 1
    from input_keys as own
    inner join {{ ref('populations') }} as populations
        on own.base_id = populations.base_id and own.scenario = populations.scenario
    where
        populations.population_id = owners.population_id
        and own.input_table = owners.input_table
        and own.row_count >= 5
        and own.first_age <= owners.first_age
))
