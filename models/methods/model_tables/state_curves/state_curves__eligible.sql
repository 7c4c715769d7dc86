-- The method needs curves for the area or one above it: shipped, given as parameters, or fitted to a series of tables.
-- Curves named by the setting curve_area are looked for when they have been fitted.
with

places as (
    select * from {{ ref('lending_areas') }}
    where curve_source != 'none'
),

with_tables as (
    select population_id from {{ ref('input_owners') }}
    where
        input_table = 'life_tables'
        or (input_table in ('deaths', 'death_rates') and population_id in (
            select settings.population_id from {{ ref('population_settings') }} as settings
            where settings.setting = 'series_source' and settings.value = 'all'
        ))
),

with_parameters as (
    select population_id from {{ ref('input_parameters') }}
    where method = 'state_curves' and left(parameter, 3) = 'qx_'
),

own_sources as (
    select
        populations.dataset,
        areas.area_id,
        populations.residence
    from {{ ref('populations') }} as populations
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
    left join with_parameters on populations.population_id = with_parameters.population_id
    where
        with_parameters.population_id is not null
        or populations.population_id in (select with_tables.population_id from with_tables)
    group by populations.dataset, areas.area_id, populations.residence
    having count(with_parameters.population_id) > 0 or count(distinct populations.period) >= {{ shortest_series() }}
),

sources as (
    select * from own_sources
    union all
    select distinct
        cast(null as string) as dataset,
        area_id,
        residence
    from {{ ref('shipped_state_curves') }}
)

select
    places.population_id,
    'state_curves' as method,
    cast(null as string) as variant,
    case when count(sources.area_id) = 0 and places.curve_area = 'nearest' then 'no_state_curves' end as obstacle
from places
left join sources
    on
        places.lender_id = sources.area_id
        and coalesce(sources.dataset, places.dataset) = places.dataset
        and sources.residence in (places.residence, 'total')
group by places.population_id, places.curve_area
