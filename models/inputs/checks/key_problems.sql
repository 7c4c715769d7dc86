-- Keys that are missing or not understood.
with

keyed as (
    select
        populations.*,
        owners.file,
        owners.row_number
    from {{ ref('populations') }} as populations
    inner join {{ ref('input_owners') }} as owners on populations.population_id = owners.population_id
    where owners.input_table != 'reading_problems'
)

{{ finding('error', 'bad_key', 'area is empty. Every row needs one.', 'keyed',
    'area is null', located=true, once=true) }}
union all
{{ finding('error', 'bad_key',
    'period is {period}. Write a year or a range of years, such as 2011, 1981-90 or 1991-2001.',
    'keyed', 'period_start is null or period_end - period_start not between 0 and 60', located=true, once=true) }}
union all
{{ finding('error', 'bad_key', 'sex is "{sex}". It must be male, female or both.',
    'keyed', "sex not in ('male', 'female', 'both')", located=true, once=true) }}
union all
{{ finding('error', 'bad_key', 'residence is "{residence}". It must be total, rural or urban.',
    'keyed', "residence not in ('total', 'rural', 'urban')", located=true, once=true) }}
