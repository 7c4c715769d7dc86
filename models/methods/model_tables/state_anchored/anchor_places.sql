-- The areas whose mortality a population may borrow: its own, its parent's, and India's for a district of a state.
with

settings as ({{ settings_for(ref('model_entries'), texts=['anchor_source'], numbers=['anchor_max_years']) }}),

subjects as (
    select
        populations.*,
        entries.entry_year,
        settings.anchor_source,
        settings.anchor_max_years,
        {{ parent_of('populations') }} as area_above
    from {{ ref('model_entries') }} as entries
    inner join {{ ref('populations') }} as populations on entries.population_id = populations.population_id
    inner join settings on entries.population_id = settings.population_id
    where settings.anchor_source != 'none'
),

places as (
    select
        subjects.*,
        steps.steps_up,
        case steps.steps_up when 0 then subjects.area when 1 then subjects.area_above else 'India' end as anchor_area
    from subjects
    cross join {{ whole_numbers('steps_up', 0, 2) }} as steps
)

select * from places
where anchor_area is not null and (steps_up < 2 or (area_above != 'India' and {{ is_state('area_above') }}))
