-- The figures given to methods.
select
    population_id,
    lower(method) as method,
    lower(parameter) as parameter,
    cast(age as int) as age,
    value,
    file,
    row_number
from ({{ accepted_rows('keyed_parameters') }}) as accepted
