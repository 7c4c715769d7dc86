-- Why the tables of a total's parts could not be combined.
with

tableless as (
    select
        population_id,
        min(label) as label
    from {{ ref('combined_parts') }}
    where part_table_id is null
    group by population_id
)

{{ finding('warning', 'total_needs_people',
    'Rates and modelled tables add up only through counts of people, and {uncounted_part} has none within ten years.
    Give its population by age.', ref('combined__eligible'), "obstacle = 'total_needs_people'", method='combined') }}
union all
{{ finding('warning', 'total_not_made', 'This total lacks {label}, which has no life table from birth.',
    'tableless', method='combined') }}
