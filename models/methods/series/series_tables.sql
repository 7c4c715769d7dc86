-- The quotable observed tables of places that have several periods: one table a period.
with

sources as (
    select
        population_id,
        value as series_source
    from {{ ref('population_settings') }}
    where setting = 'series_source' and is_valid
),

tables as (
    select
        populations.*,
        quotable.table_id,
        quotable.open_age
    from {{ ref('quotable_observed_tables') }} as quotable
    inner join {{ ref('populations') }} as populations on quotable.population_id = populations.population_id
    left join sources on quotable.population_id = sources.population_id
    where
        coalesce(sources.series_source, 'supplied') in ('all', quotable.method)
        and populations.period_start is not null
)

select
    *,
    {{ id_of(['place_id', 'scenario']) }} as series_id,
    {{ mean_of_end_years('tables') }} as mean_year
from tables
qualify count(*) over (partition by place_id, scenario) >= {{ shortest_series() }}
