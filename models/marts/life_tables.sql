-- Every age of each published table.
with

tables as (
    select
        {{ key_columns() }},
        published.table_id,
        published.life_table_id,
        published.method,
        published.variant,
        published.recommended,
        {{ sort_key(key_columns() ~ ', published.method, published.variant', 'published.table_id') }} as place
    from {{ ref('published_tables') }} as published
    inner join {{ ref('populations') }} as populations on published.population_id = populations.population_id
),

-- Sorted before the keys are added, which would treble the work.
ages as (
    select
        tables.place,
        unsorted.*,
        limits.ex_lower,
        limits.ex_upper
    from {{ ref('all_table_ages') }} as unsorted
    left join {{ ref('expectancy_limits') }} as limits
        on unsorted.table_id = limits.table_id and unsorted.age = limits.age
    -- The coalesce keeps this join last. Before the other, it makes DuckDB hold the ages in memory, not the limits.
    inner join tables on coalesce(limits.table_id, unsorted.table_id) = tables.table_id
    order by tables.place, unsorted.age
)

select
    {{ key_columns('tables') }},
    tables.life_table_id,
    tables.method,
    tables.variant,
    tables.recommended,
    ages.age,
    ages.age_width,
    ages.mx,
    ages.ax,
    ages.qx,
    ages.lx,
    ages.dx,
    ages.person_years,
    ages.person_years_above,
    ages.ex,
    ages.ex_lower,
    ages.ex_upper
from ages
inner join tables on ages.place = tables.place
