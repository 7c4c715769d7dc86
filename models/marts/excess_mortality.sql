-- The deaths of a hump in mortality: each table's own qx against the smooth curve that bridges a range of ages.
select
    {{ key_columns() }},
    tables.life_table_id,
    tables.method,
    tables.variant,
    blended.age,
    blended.qx,
    blended.blended_qx,
    blended.qx - blended.blended_qx as excess_qx,
    blended.lx,
    blended.blended_lx,
    blended.blended_lx * blended.blended_qx as blended_dx,
    blended.lx / blended.first_lx as survival,
    blended.blended_lx / blended.first_lx as blended_survival,
    1000 * (blended.blended_lx - blended.lx) / blended.first_lx as excess_deaths_per_1000,
    verdicts.do_not_quote,
    verdicts.caution
from {{ ref('blended_mortality') }} as blended
inner join {{ ref('published_tables') }} as tables on blended.table_id = tables.table_id
inner join {{ ref('table_verdicts') }} as verdicts on blended.table_id = verdicts.table_id
inner join {{ ref('populations') }} as populations on tables.population_id = populations.population_id
where blended.is_possible
order by {{ key_columns() }}, tables.method, tables.variant, blended.age
