-- Every finding, under the keys of its population.
with

of_recommended as (
    select distinct
        warnings.population_id,
        warnings.code,
        warnings.method,
        warnings.variant
    from {{ ref('table_warnings') }} as warnings
    inner join {{ ref('published_tables') }} as tables on warnings.table_id = tables.table_id
    where tables.recommended
),

served as (
    select population_id from {{ ref('published_tables') }}
    where recommended
)

select
    {{ key_columns() }},
    problems.severity,
    problems.code,
    problems.method,
    problems.variant,
    problems.age,
    problems.message,
    problems.file,
    problems.row_number,
    of_recommended.code is not null or (problems.severity = 'error' and served.population_id is null)
        as affects_recommended
from (select distinct * from {{ ref('all_problems') }}) as problems
left join {{ ref('populations') }} as populations on problems.population_id = populations.population_id
left join served on problems.population_id = served.population_id
left join of_recommended
    on
        problems.population_id = of_recommended.population_id
        and problems.code = of_recommended.code
        and problems.method is not distinct from of_recommended.method
        and problems.variant is not distinct from of_recommended.variant
order by problems.severity, problems.code, {{ key_columns() }}, problems.age
