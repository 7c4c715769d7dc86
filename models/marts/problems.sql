select
    {{ key_columns() }},
    problems.severity,
    problems.code,
    problems.method,
    problems.variant,
    problems.age,
    problems.message,
    problems.file,
    problems.row_number
from (select distinct * from {{ ref('all_problems') }}) as problems
left join {{ ref('populations') }} as populations on problems.population_id = populations.population_id
order by problems.severity, problems.code, {{ key_columns() }}, problems.age
