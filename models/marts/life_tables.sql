select
    {{ key_columns() }},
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
    limits.ex_lower,
    limits.ex_upper
from {{ ref('all_life_tables') }} as ages
inner join {{ ref('published_tables') }} as tables on ages.table_id = tables.table_id
inner join {{ ref('populations') }} as populations on tables.population_id = populations.population_id
left join {{ ref('expectancy_limits') }} as limits on ages.table_id = limits.table_id and ages.age = limits.age
order by {{ key_columns() }}, tables.method, tables.variant, ages.age
