-- The areas whose mortality a population with e0 or child mortality may borrow: its own, and those above it.
with

settings as (
    {{ settings_for(
        ref('model_entries'), texts=['anchor_source', 'curve_source', 'curve_area'], numbers=['anchor_max_years']
    ) }}
)

select
    populations.population_id,
    {{ key_columns() }},
    entries.entry_year,
    settings.anchor_source,
    settings.anchor_max_years,
    settings.curve_source,
    settings.curve_area,
    areas.area_above,
    steps.steps_up,
    case steps.steps_up
        when 0 then areas.area_id
        when 1 then areas.above_id
        when 2 then areas.two_above_id
        else {{ area_id('null', 'areas.top_area') }}
    end as lender_id
from {{ ref('model_entries') }} as entries
inner join settings on entries.population_id = settings.population_id
inner join {{ ref('populations') }} as populations on entries.population_id = populations.population_id
inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
cross join {{ whole_numbers('steps_up', 0, 3) }} as steps
where steps.steps_up <= areas.depth
