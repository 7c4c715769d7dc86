-- Populations that no method may use: their input has an error, or a setting that covers them has.
select population_id from {{ ref('input_problems') }}
where severity = 'error' and population_id is not null
union distinct
select population_id from {{ ref('population_settings') }}
where not is_valid
union distinct
select population_id from {{ ref('total_problems') }}
where severity = 'error' and population_id is not null
