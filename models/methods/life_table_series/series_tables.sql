-- The observed tables of places that have several periods: one table a period, the best founded.
with

repeated_places as (
    select * from {{ ref('populations') }}
    where period_start is not null
    qualify count(*) over (partition by place_id, scenario) >= {{ shortest_series() }}
),

best_tables as (
    select
        populations.*,
        tables.table_id,
        tables.open_age
    from repeated_places as populations
    inner join {{ ref('observed_tables') }} as tables on populations.population_id = tables.population_id
    where tables.fault is null and tables.variant not like '%as_published%'
    qualify row_number() over (
        partition by populations.population_id
        order by tables.method = 'supplied' desc, tables.variant = 'adjusted' desc, tables.method asc, tables.variant asc
    ) = 1
)

select
    *,
    {{ id_of(['place_id', 'scenario']) }} as series_id,
    {{ mid_year('best_tables') }} as mid_year
from best_tables
qualify count(*) over (partition by place_id, scenario) >= {{ shortest_series() }}
