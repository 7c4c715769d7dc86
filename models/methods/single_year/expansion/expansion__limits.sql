-- An expanded table keeps its source's limits at the original ages. Between them, their ratio to e(x) is interpolated.
with

tables as (
    select
        {{ id_of(['population_id', 'method', 'variant']) }} as table_id,
        {{ id_of(['population_id', 'method', 'source_variant']) }} as source_id
    from {{ ref('expanded_tables') }}
),

ratios as (
    select
        tables.table_id,
        limits.age,
        limits.ex_lower / ages.ex as lower_ratio,
        limits.ex_upper / ages.ex as upper_ratio
    from tables
    inner join {{ ref('method_limits') }} as limits on tables.source_id = limits.table_id
    inner join {{ ref('derived_table_ages') }} as ages on tables.table_id = ages.table_id and limits.age = ages.age
),

spans as (
    select
        *,
        coalesce((lead(age) over by_age) - age, 1) as years,
        coalesce((lead(lower_ratio) over by_age) - lower_ratio, 0) as lower_change,
        coalesce((lead(upper_ratio) over by_age) - upper_ratio, 0) as upper_change
    from ratios
    window by_age as (partition by table_id order by age)
)

select
    ages.table_id,
    ages.age,
    ages.ex * (lower_ratio + lower_change * (ages.age - spans.age) / years) as ex_lower,
    ages.ex * (upper_ratio + upper_change * (ages.age - spans.age) / years) as ex_upper
from spans
inner join {{ ref('derived_table_ages') }} as ages
    on spans.table_id = ages.table_id and spans.age <= ages.age and ages.age < spans.age + spans.years
