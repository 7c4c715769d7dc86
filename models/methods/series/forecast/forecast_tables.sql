-- The tables that a forecast may rest on: observed, quotable, dated and from birth.
select
    tables.table_id,
    tables.method,
    populations.*,
    areas.area_id,
    areas.above_id,
    {{ id_of(['populations.place_id', 'populations.scenario']) }} as series_id,
    {{ period_midpoint('populations') }} as midpoint
from {{ ref('quotable_observed_tables') }} as tables
inner join {{ ref('populations') }} as populations on tables.population_id = populations.population_id
left join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
where
    tables.first_age = 0 and populations.period_start is not null
    and exists (select 1 from {{ ref('forecast_requests') }})
