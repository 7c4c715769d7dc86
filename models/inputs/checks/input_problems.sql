-- Everything found in the input, before any method runs.
select * from {{ ref('key_problems') }}
union all
select * from {{ ref('setting_problems') }}
union all
select * from {{ ref('cell_problems') }}
union all
select * from {{ ref('age_problems') }}
union all
select * from {{ ref('population_problems') }}
union all
select * from {{ ref('death_input_problems') }}
union all
select * from {{ ref('indicator_problems') }}
union all
select * from {{ ref('supplied_input_problems') }}
union all
select * from {{ ref('census_correction_input_problems') }}
union all
select * from {{ ref('children_input_problems') }}
union all
select
    population_id,
    severity,
    code,
    null as method,
    null as variant,
    null as age,
    message,
    file,
    row_number
from {{ ref('keyed_reading_problems') }}
-- These reject only their own table, and are listed with its other errors.
where not (severity = 'error' and coalesce(input_table, '') in ('causes', 'prevalence'))
union all
select
    null as population_id,
    severity,
    code,
    null as method,
    null as variant,
    null as age,
    message,
    file,
    row_number
from ({{ raw_input('reading_problems') }}) as whole_files
where trim(area) = ''
