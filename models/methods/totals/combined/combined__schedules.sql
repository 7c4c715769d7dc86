-- A total's death rate is that of its parts, weighted by their person-years, in the age groups that they all have.
with

grouped as (
    select
        *,
        max(case when is_shared_age then age end) over (partition by table_id, part_id order by age) as shared_age
    from {{ ref('combined_weights') }}
),

rates as (
    select
        population_id,
        variant,
        shared_age as age,
        lead(shared_age) over (partition by population_id order by shared_age) - shared_age as age_width,
        sum(weight * grouped.mx) / sum(weight) as mx,
        sum(weight * grouped.mx * (grouped.ax + grouped.age - shared_age)) / nullif(sum(weight * grouped.mx), 0)
            as years_lived
    from grouped
    group by population_id, variant, shared_age
)

select
    population_id,
    'combined' as method,
    variant,
    age,
    age_width,
    case when age_width is null then 1e0 / mx else coalesce(years_lived, age_width / 2e0) end as ax,
    case when age_width is null then 1e0 else {{ qx_from_rate('mx', 'ax', 'age_width') }} end as qx
from rates
