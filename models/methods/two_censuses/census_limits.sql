-- 95% limits of the tables from two censuses alone, from each method's errors of ln e(x) on large states. Smaller areas
-- and rural or urban parts have them only with migration given. A table whose mortality was given has none.
with

given as (
    select
        population_id,
        method
    from {{ ref('census_model_levels') }}
    where is_given
    union distinct
    select
        population_id,
        'census_survival' as method
    from {{ ref('census_survival_probabilities') }}
    where variant = 'given_qx'
),

tables as (
    select offered.*
    from {{ ref('intercensal_periods') }} as periods
    inner join {{ ref('estimated_tables') }} as offered on periods.population_id = offered.population_id
    left join given on {{ same('offered', 'given', ['population_id', 'method']) }}
    where periods.has_known_error and given.method is null and offered.method in {{ census_only_methods() }}
)

select
    ages.table_id,
    ages.age,
    ages.ex / exp(1.96e0 * sqrt(errors.variance)) as ex_lower,
    ages.ex * exp(1.96e0 * sqrt(errors.variance)) as ex_upper
from tables
inner join {{ ref('estimated_table_ages') }} as ages on tables.table_id = ages.table_id
inner join {{ ref('census_errors') }} as errors
    on
        tables.method = errors.error_of
        and case when ages.age between 1 and 4 then 1 else {{ five_year_group('ages.age') }} end = errors.age
