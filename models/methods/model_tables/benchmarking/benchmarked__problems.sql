-- That a table is benchmarked; or why it is not, or has no say in the factors.
with

choices as (
    select
        choices.*,
        'benchmarked' as variant,
        parents.caution
    from {{ ref('benchmark_choices') }} as choices
    left join {{ ref('doubted_observed_tables') }} as parents on choices.parent_table_id = parents.table_id
)

{{ finding('warning', 'parent_in_doubt',
    'The rates are scaled to the table of {area_above}, whose caution is: {caution}',
    'choices', 'obstacle is null and caution is not null', of_table=true) }}
union all
{{ finding('warning', 'scaled_to_parent',
    'The rates are scaled so that the areas of {area_above} together give its own. They are no longer those that were
    given.', 'choices', 'obstacle is null', of_table=true) }}
union all
{{ finding('warning', 'no_benchmark',
    'The table is not benchmarked: {area_above} has no quotable table ({residence}, {sex}) within 2.5 years of this
    period. Give its life table or death rates.', 'choices', "obstacle = 'no_benchmark'") }}
union all
{{ finding('warning', 'benchmark_needs_people',
    'The table is not benchmarked: that takes counts of people by age, within ten years, for the areas of {area_above}.
    Fewer than two have them.', 'choices', "obstacle = 'benchmark_needs_people'") }}
union all
{{ finding('warning', 'benchmark_needs_all_areas',
    'The table is not benchmarked: the areas with both a quotable table and people hold only {100 * counted_share:0}% of the
    people of {area_above}. Give the others, under the names that the census has.',
    'choices', "obstacle = 'benchmark_needs_all_areas'") }}
union all
{{ finding('warning', 'benchmarked_without_people',
    'The area has no counts of people by age, so it takes the factors of the other areas of {area_above} and has no
    weight in them.', 'choices', 'obstacle is null and not is_counted') }}
