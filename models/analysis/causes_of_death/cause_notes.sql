-- The warnings about each population's own causes, for the marts to carry.
select
    population_id,
    {{ ordered_text('message', ' ', 'code, message') }} as note
from {{ ref('cause_problems') }}
where code != 'cause_on_one_side'
group by population_id
