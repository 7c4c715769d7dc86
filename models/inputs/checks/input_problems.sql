-- Everything found in the input, before any method runs.
{% for model in [
    'key_problems', 'setting_problems', 'cell_problems', 'age_problems', 'population_problems',
    'death_input_problems', 'indicator_problems'
] %}
    select * from {{ ref(model) }}
    union all
{% endfor %}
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
union all
{{ union_slot('input_problems', problem_columns()) }}
