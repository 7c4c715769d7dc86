-- The model table of each population in each system.
with

tables as ({{ model_tables_at(ref('model_positions')) }}),

-- The log-quadratic table keeps every figure that it is given.
log_quadratic as (
    select
        tables.population_id,
        tables.age,
        tables.age_width,
        given.infant_q is not null and given.under_five_q is not null as has_both_rates,
        case
            when has_both_rates and tables.age = 0 then given.infant_q
            when has_both_rates and tables.age = 1 then (given.under_five_q - given.infant_q) / (1 - given.infant_q)
            else tables.model_qx
        end as qx,
        case
            when has_both_rates and tables.age = 0 then {{ coale_demeny_a0('tables.sex', 'given.infant_q') }}
            when has_both_rates and tables.age = 1 then {{ coale_demeny_a1('tables.sex', 'given.infant_q') }}
            else tables.model_ax
        end as ax,
        coalesce(loadings.v, 0e0) as loading,
        adults.shift,
        case when tables.measure != 'e0' then given.e0 end as target_e0
    from tables
    inner join {{ ref('model_entries') }} as given on tables.population_id = given.population_id
    left join {{ ref('log_quadratic_loadings') }} as loadings on {{ same('tables', 'loadings', ['sex', 'age']) }}
    left join {{ ref('log_quadratic_adult_shifts') }} as adults on tables.population_id = adults.population_id
    where tables.model = 'log_quadratic'
)

select
    population_id,
    model as method,
    family as variant,
    age,
    age_width,
    case when age_width is null then 1e0 else model_qx end as qx,
    model_ax as ax
from tables
where model != 'log_quadratic'
union all
select
    population_id,
    'log_quadratic' as method,
    'standard' as variant,
    age,
    age_width,
    case when age_width is null then 1e0 else shifted.qx end as qx,
    ax
from ({{ shifted_schedules('log_quadratic') }}) as shifted
