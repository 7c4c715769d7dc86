-- Supplied life tables that cannot be completed.
with

given as (
    select
        *,
        count(*) over (partition by population_id) as group_count
    from {{ ref('supplied_probabilities') }}
    where unreadable is null
)

{{ finding('error', 'missing_value', 'A row of the life table has no age. Give it, or remove the row.',
    'given', 'age is null', located=true, once=true) }}
union all
{{ finding('error', 'missing_value', 'The life table has no qx at age {age}, and no lx to take it from. Give one of
    them.',
    'given', 'not is_open and q is null', age='age', located=true, once=true) }}
union all
{{ finding('error', 'missing_value', 'The life table needs ex, above 0, for its open group at {age}. Give it.',
    'given', 'age is not null and is_open and coalesce(ex, 0) = 0', age='age', located=true) }}
union all
{{ finding('error', 'survivors_rise', 'lx rises after age {age}, but survivors can only fall. Correct the figure.',
    'given', 'q_from_lx < 0', age='age', located=true, once=true) }}
union all
{{ finding('error', 'one_age_group', 'The life table has one age group only, {age} and over. Give qx or lx by age.',
    'given', 'group_count = 1 and ex > 0', located=true) }}
union all
{{ finding('warning', 'columns_disagree',
    'At age {age}, qx is {qx} but lx implies {q_from_lx:5}. qx is used; check both.',
    'given', 'not is_open and abs(qx - q_from_lx) > 0.001e0 + 0.02e0 * qx and lx * qx > 50',
    age='age', method='supplied', located=true, once=true) }}
union all
{{ finding('warning', 'empty_top_groups', 'Nobody survives the group at {age}, so it is the open one.',
    'given', 'is_open and age_width is not null', age='age', method='supplied', located=true) }}
