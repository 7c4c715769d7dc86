-- Counts of children that cannot be true.
{% set slack = '0.5e0 * least(1e0, children_ever_born / 100)' %}
with

counts as (
    select
        *,
        case
            when mother_age is null then 'a row has no mother_age'
            when women is null or children_ever_born is null or coalesce(children_dead, children_surviving) is null
                then 'women, children_ever_born, or both of children_dead and children_surviving are empty'
            when greatest(coalesce(children_dead, 0), coalesce(children_surviving, 0)) > children_ever_born
                then 'more children are dead or surviving than were born'
            when abs(children_dead + children_surviving - children_ever_born) > {{ slack }}
                then 'the dead and the surviving do not add up to the children born'
            when children_ever_born > 15 * women then 'there are more than 15 children for each woman'
        end as fault,
        {{ decimal_year('census_date') }} as census_year
    from {{ ref('keyed_children') }}
    where unreadable is null
),

dated as (
    select
        counts.*,
        populations.period,
        populations.period_start,
        populations.period_end,
        min(counts.census_year) over (partition by counts.population_id) as earliest_year
    from counts
    inner join {{ ref('populations') }} as populations on counts.population_id = populations.population_id
    where counts.census_date is not null
)

{{ finding('error', 'impossible_children',
    'In children, at mother_age {mother_age}, {fault} ({women} women, {children_ever_born} born, {children_dead} dead,
    {children_surviving} surviving). Correct the row.',
    'counts', 'fault is not null', age='mother_age', located=true, once=true) }}
union all
{{ finding('error', 'bad_value',
    'In children, census_date is "{census_date}". It must be one date in or next to {period}, the same in every row,
    written as 2011-03-01 or 2011.16.', 'dated',
    'not coalesce(census_year = earliest_year and census_year between period_start - 1 and period_end + 2, false)',
    age='mother_age', located=true, once=true) }}
