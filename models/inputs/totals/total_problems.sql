-- Sums that lack a part or have a faulty one, and faults of the boundaries table.
{% set label = "concat_ws(', ', area, parent_area, residence, period, sex)" %}
with

populations as (select * from {{ ref('populations') }}),

written_bases as (
    select distinct base_id from {{ ref('written_keys') }}
),

totals as (
    select
        parts.total_id as population_id,
        min(parts.lacks) as lacks,
        max(case when written.base_id is null then parts.area_count end) as area_count,
        max(units.base_id is not null) as is_unit_lacking
    from {{ ref('total_parts') }} as parts
    left join {{ ref('sums_over_units') }} as units
        on parts.input_table = units.input_table and parts.part_base_id = units.part_base_id and units.lacks is not null
    left join written_bases as written on parts.base_id = written.base_id
    group by parts.total_id
),

-- Counts of people that cannot be pooled are no loss: the deaths then find their own.
unmade as (
    select
        cast(null as bigint) as population_id,
        min({{ label }}) as label,
        min(lacks) as lacks
    from (
        select distinct
            base_id,
            area,
            parent_area,
            residence,
            period,
            sex,
            lacks
        from {{ ref('sums_over_years') }}
        where not is_made and not (input_table = 'population' and period_end > period_start + 1)
    ) as sums
    group by base_id
),

faulty_parts as (
    select
        parts.total_id as population_id,
        count(distinct parts.part_base_id) as part_count,
        min(concat_ws(', ', populations.area, populations.residence, populations.period, populations.sex)) as label
    from {{ ref('total_parts') }} as parts
    inner join populations
        on parts.part_base_id = populations.base_id and populations.scenario in (parts.scenario, 'base')
    where
        parts.base_id != parts.part_base_id
        and populations.population_id in (
            select problems.population_id from {{ ref('input_problems') }} as problems
            where problems.severity = 'error'
        )
    group by parts.total_id
),

divided as (
    select
        populations.population_id,
        units.*
    from {{ ref('area_units') }} as units
    inner join populations on units.base_id = populations.base_id
    where units.other_unit is not null
),

-- Indicators are not moved, so those under a unit's name serve the unit.
namesakes as (
    select populations.* from populations
    inner join {{ ref('sums_over_units') }} as units
        on populations.base_id = units.base_id and units.base_id = units.part_base_id
    where
        units.input_table = 'deaths' and units.is_sum
        and populations.population_id in (select given.population_id from {{ ref('keyed_indicators') }} as given)
),

boundaries as (
    select
        *,
        cast(null as bigint) as population_id
    from {{ ref('given_boundaries') }}
)

{{ finding('warning', 'total_not_made', 'There is no total for {label}: it lacks {lacks}. Give that part, with counts
    of 0 if nobody lives there.', 'unmade') }}
union all
{{ finding('warning', 'total_lacks_part', 'This total lacks {left(lacks, 300)}, so it is not that of the whole area.
    Give what is missing.', 'totals', 'lacks is not null and not is_unit_lacking') }}
union all
{{ finding('warning', 'sum_of_given_areas',
    'This is the sum of the {area_count} areas given under it. If it has others, they are left out.',
    'totals', 'lacks is null and area_count is not null') }}
union all
{{ finding('warning', 'indicators_of_namesake',
    'The unit {area} bears the name of one of its areas, and the indicators of that name are applied to the whole unit.
    If they are of the area alone, give the unit another name.', 'namesakes') }}
union all
{{ finding('error', 'total_has_faulty_part',
    'This total cannot be made, because {part_count} of its parts had an error: see {label}.', 'faulty_parts') }}
union all
{{ finding('error', 'unit_lacks_area',
    'boundaries puts {left(lacks, 300)} in this unit, but there are no such counts. Give them, or check the name.',
    'totals', 'is_unit_lacking') }}
union all
{{ finding('error', 'area_in_two_units',
    'boundaries puts {area} of {period} in both {unit} and {other_unit}. Counts cannot be divided: join the two units.',
    'divided', located=true, once=true) }}
union all
{{ finding('error', 'bad_boundary', 'A row of boundaries needs an area, a unit, and a period such as 2011 or none.',
    'boundaries', 'area is null or unit is null or (period is not null and period_start is null)', located=true) }}
union all
{{ finding('warning', 'boundaries_unused',
    'No row of boundaries matches any counts. Check its area, parent_area and period.',
    'boundaries', 'not exists (select 1 from ' ~ ref('area_units') ~ ')', located=true, once=true) }}
