-- Tables that could not be expanded to single years, or whose expansion needs care.
-- The linter takes the fields of a struct for tables.
-- noqa: disable=RF01
with

tables as (
    select
        *,
        expansion.status,
        expansion.slope
    from {{ ref('expanded_tables') }}
)

{{ finding('warning', 'not_expanded',
    'The {method} table ({source_variant}) has {closed_groups} closed groups and is open from age {open_age}. Expanding it to
    single years takes three, and an open age of 50 or more. Give more age groups.', 'tables', "status = 'too_short'", of_table=true) }}
union all
{{ finding('warning', 'not_expanded',
    'No {old_age_law} curve gives the life expectancy at age {open_age} of the {method} table ({source_variant}), so it is not
    expanded to single years. Check its open group, or change old_age_law.', 'tables', "status = 'no_tail'", age='open_age', of_table=true) }}
union all
{{ finding('warning', 'step_at_open_age',
    'No plausible {old_age_law} curve both continues the closed groups and keeps life expectancy at age {open_age}. That is
    kept, with the slope held at {slope:2}, so mortality steps there. Check the
    oldest groups before using these ages.', 'tables', "status = 'stepped'", age='open_age', of_table=true) }}
union all
{{ finding('warning', 'infant_mortality_interpolated',
    'The first group is {width_from_birth} years wide, so infant mortality in its expansion is only interpolated. Give age 0 apart.',
    'tables', "width_from_birth > 1 and status in ('joined', 'stepped')", of_table=true) }}
