-- Each table to be benchmarked, with its parent's survivors and years to live at the ages that the two share.
with

choices as (
    select * from {{ ref('benchmark_choices') }}
    where obstacle is null
),

ages as (
    select * from {{ ref('observed_table_ages') }}
    union all
    select * from {{ ref('estimated_table_ages') }}
)

select
    choices.population_id,
    choices.method,
    choices.group_id,
    choices.source_table_id,
    choices.parent_table_id,
    ages.age,
    ages.age_width,
    ages.mx,
    ages.ax,
    ages.person_years,
    ages.ex,
    coalesce(given.lx, shipped.lx) as parent_lx,
    coalesce(given.lx * given.ex, shipped.lx * shipped.ex) as parent_years_above
from choices
inner join ages on choices.source_table_id = ages.table_id
left join {{ ref('observed_table_ages') }} as given on choices.parent_table_id = given.table_id and ages.age = given.age
left join {{ ref('shipped_life_tables') }} as shipped
    on
        choices.parent_table_id is null and choices.above_id = shipped.area_id
        and {{ same('choices', 'shipped', ['residence', 'sex']) }}
        and choices.parent_period_end = shipped.period_end and ages.age = shipped.age
