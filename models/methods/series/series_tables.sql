-- The observed tables of places that have several periods: one table a period, the best founded.
with

sources as (
    select
        population_id,
        value as series_source
    from {{ ref('population_settings') }}
    where setting = 'series_source' and is_valid
),

tables as (
    select observed.* from {{ ref('observed_tables') }} as observed
    left join sources on observed.population_id = sources.population_id
    where
        observed.fault is null
        and observed.variant not like '%as_published%'
        and coalesce(sources.series_source, 'supplied') in ('all', observed.method)
),

best_tables as (
    select
        populations.*,
        tables.table_id,
        tables.open_age
    from tables
    inner join {{ ref('populations') }} as populations on tables.population_id = populations.population_id
    where populations.period_start is not null
    qualify row_number() over (
        partition by populations.population_id
        order by
            tables.method = 'supplied' desc, tables.variant = 'adjusted' desc, tables.method asc, tables.variant asc
    ) = 1
)

select
    *,
    {{ id_of(['place_id', 'scenario']) }} as series_id,
    {{ mean_of_end_years('best_tables') }} as mean_year
from best_tables
qualify count(*) over (partition by place_id, scenario) >= {{ shortest_series() }}
