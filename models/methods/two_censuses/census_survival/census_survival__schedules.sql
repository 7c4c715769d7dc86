-- The census-survival tables, with the person-years of Shukla (1984, III C) written as ax.
with

ends as (
    select * from {{ ref('census_survival_ends') }}
    where slope is not null
),

ages as (
    select
        age,
        case when age = 0 then 1 when age < 85 then 5 end as age_width
    from {{ whole_numbers('age', 0, 85, 5) }} as five_yearly
    union all
    select
        1 as age,
        4 as age_width
),

probabilities as (
    select
        ends.population_id,
        ends.method,
        ends.variant,
        ages.age,
        ages.age_width,
        case
            when ages.age = 0 then ends.q0
            when ages.age = 1 then ends.q1
            when ages.age < 60 then adults.qx
            when ages.age < 85 then 1e0 - exp(-exp(ends.intercept + ends.slope * ages.age))
            else 1e0
        end as qx
    from ends
    cross join ages
    left join {{ ref('census_survival_probabilities') }} as adults
        on ends.population_id = adults.population_id and ends.variant = adults.variant and ages.age = adults.age
    where ends.starts_at_birth or ages.age >= 5
),

at_midpoints as (
    select
        *,
        coalesce(age_width / 2e0, 1e0) as ax
    from probabilities
),

-- The person-years depend on l and d, which do not depend on ax.
survivors as ({{ life_table_columns('at_midpoints', 'population_id, method, variant') }}),

separated as (
    select
        *,
        case age
            when 0 then 0.276e0
            when 1 then {{ shukla_a1('lag(qx) over by_age', 'qx') }}
            when 80 then 2.5e0
            -- L(85) = l(85) log10 l(85), but at least a year each, or it would turn negative.
            when 85 then log10(greatest(lx, 1e1))
            -- L = 2.5 (l(x) + l(x+5)) + 5/24 (d(x+5) - d(the row above)); the first row has none above it.
            else 2.5e0 + coalesce(5e0 / 24 * (lead(dx) over by_age - lag(dx) over by_age) / nullif(dx, 0), 0e0)
        end as shukla_ax
    from survivors
    window by_age as (partition by population_id, variant order by age)
)

select
    population_id,
    method,
    variant,
    age,
    age_width,
    qx,
    age_width is not null and not coalesce(shukla_ax between 0 and age_width, false) as is_uneven,
    case when is_uneven then separated.ax else shukla_ax end as ax
from separated
