-- Wilmoth's k for each population that gives adult mortality beside child mortality. A given e0 takes k for itself.
with

positions as (
    select
        eligible.*,
        given.adult_q
    from {{ ref('log_quadratic__eligible') }} as eligible
    inner join {{ ref('model_entries') }} as given on eligible.population_id = given.population_id
    where given.adult_q is not null and given.e0 is null
),

schedules as (
    select
        tables.population_id,
        tables.age,
        tables.adult_q,
        tables.model_qx as qx,
        loadings.v as loading
    from ({{ model_tables_at('positions') }}) as tables
    inner join {{ ref('log_quadratic_loadings') }} as loadings on {{ same('tables', 'loadings', ['sex', 'age']) }}
)

select * from ({{ shifts_to_adult_mortality('schedules') }}) as shifts
