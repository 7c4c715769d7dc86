-- One row for each derived schedule. `fault` says why it is no life table.
select
    table_id,
    population_id,
    method,
    variant,
    first_age,
    open_age,
    fault
from ({{ tables_of(ref('derived_schedules')) }})
