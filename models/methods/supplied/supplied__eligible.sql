-- A supplied table that passed the input checks needs nothing more.
select distinct
    population_id,
    'supplied' as method,
    cast(null as string) as variant,
    cast(null as string) as obstacle
from {{ ref('input_life_tables') }}
