-- 95% limits from each model's errors of ln e(x), measured on known tables. A table held to a given e0 has none.
with

variances as (
    select
        tables.table_id,
        tables.population_id,
        errors.age,
        errors.variance
    from {{ ref('model_positions') }} as positions
    inner join {{ ref('model_entries') }} as given on positions.population_id = given.population_id
    inner join {{ ref('estimated_tables') }} as tables on {{ same('positions', 'tables', ['population_id', 'method']) }}
    left join {{ ref('log_quadratic_adult_shifts') }} as adults
        on positions.population_id = adults.population_id and positions.method = 'log_quadratic'
    inner join {{ ref('model_errors') }} as errors
        on
            {{ same('tables', 'errors', ['method', 'variant']) }}
            and errors.entry = concat(positions.measure, case when adults.shift is not null then '_adult' else '' end)
    where given.e0 is null
)

select * from ({{ limits_from_variances('variances') }}) as limits
