-- Rows of `parameters` that name a two-census method, and that it cannot use.
with

used as (
    select
        population_id,
        method,
        'e0' as parameter,
        -1 as age
    from {{ ref('census_model_levels') }}
    where is_given
    union all
    select
        population_id,
        'census_survival' as method,
        'qx' as parameter,
        age
    from {{ ref('census_survival_probabilities') }}
    where variant = 'given_qx'
),

unused as (
    select given.*
    from {{ ref('input_parameters') }} as given
    left join used
        on
            {{ same('given', 'used', ['population_id', 'method', 'parameter']) }}
            and coalesce(given.age, -1) = used.age
    where given.method in ('census_projection', 'census_survival', 'preston_bennett') and used.method is null
    qualify row_number() over (
        partition by given.population_id, given.method, given.parameter order by given.age nulls last
    ) = 1
)

{{ finding('warning', 'parameter_unused',
    'The parameter {parameter} of {method} is not used. census_projection takes an e0 within its model tables (20 to 80
    for females); census_survival takes qx, between 0 and 1, at all of the ages 5, 10 ... 55.',
    'unused', located=true) }}
