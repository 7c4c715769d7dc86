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
    'given', 'not is_open and q is null and not has_ex_alone', age='age', located=true, once=true) }}
union all
{{ finding('error', 'missing_value',
    'The life table has ex alone, and no probability of dying follows from it at age {age}. Give ex for every group,
    at most ten years apart and falling by less than the years between, or give qx or lx.',
    'given', 'not is_open and q is null and has_ex_alone', age='age', located=true, once=true) }}
union all
{{ finding('warning', 'probabilities_from_ex',
    'The life table has ex alone. Its probabilities of dying are worked back from that, and are rough where few die.
    Give qx or lx if you have them.', 'given', 'is_open and has_ex_alone', method='supplied', located=true, once=true) }}
union all
{{ finding('warning', 'open_expectancy_extrapolated',
    'The life table has no ex for its open group at {age}. It is taken as {extrapolated_ex:1} years, from the group
    before. Give it if you have it.', 'given', 'given_open_ex is null and extrapolated_ex is not null',
    age='age', method='supplied', located=true) }}
union all
{{ own_ax_findings('(select * from given where not is_open) as closed', 'supplied') }}
union all
{{ finding('error', 'missing_value', 'The life table needs ex, above 0, for its open group at {age}. Give it.',
    'given', 'age is not null and is_open and coalesce(given_open_ex, extrapolated_ex) is null',
    age='age', located=true) }}
union all
{{ finding('error', 'survivors_rise', 'lx rises after age {age}, but survivors can only fall. Correct the figure.',
    'given', 'q_from_lx < 0', age='age', located=true, once=true) }}
union all
{{ finding('error', 'one_age_group', 'The life table has one age group only, {age} and over. Give qx or lx by age.',
    'given', 'group_count = 1 and given_open_ex > 0', located=true) }}
union all
{{ finding('warning', 'columns_disagree',
    'At age {age}, qx is {qx} but lx implies {q_from_lx:5}. qx is used; check both.',
    'given', 'not is_open and abs(qx - q_from_lx) > 0.001e0 + 0.02e0 * qx and lx * qx > 50',
    age='age', method='supplied', located=true, once=true) }}
union all
{{ finding('warning', 'empty_top_groups', 'Nobody is left after the group at {age}, so it is the open one.',
    'given', 'is_open and age_width is not null', age='age', method='supplied', located=true) }}
