{#
    Gaps and overlaps in the ages of a keyed table. Only lower bounds are given, so a missing row looks like a
    wide group: one that is wider than the table's usual group is a gap, unless age_width confirms it or the
    groups stay wide up to the open one.
#}
{% macro age_grid_problems(table, relation) %}
    select * from (
        with closed_groups as (
            select * from {{ relation }} where age_width > 0
        ),

        widths as (
            select population_id, age_width, count(*) as groups, max(age) as last_age
            from closed_groups
            group by population_id, age_width
        ),

        grids as (
            select
                population_id,
                max_by(age_width, groups * 1000 - age_width) as usual_width,
                max_by(last_age, groups * 1000 - age_width) as last_usual_age,
                max(groups) >= 3 and 2 * max(groups) >= sum(groups) as is_regular
            from widths
            group by population_id
            having max(age_width) > usual_width
        ),

        wide_groups as (
            select
                closed_groups.*,
                grids.usual_width,
                grids.is_regular and (
                    closed_groups.age < grids.last_usual_age
                    or count(*) over (partition by closed_groups.population_id) = 1
                ) as is_gap,
                case when closed_groups.age < 5 and grids.usual_width = 5 then 5
                    else closed_groups.age + grids.usual_width end as missing_age
            from closed_groups
            inner join grids on closed_groups.population_id = grids.population_id
            where closed_groups.age_width > grids.usual_width and closed_groups.given_age_width is null
        )

        {{ finding('error', 'missing_age',
            table ~ ' has no row for age {missing_age}: it goes from {age} to {age + age_width}. Add the row, or give
            age_width {age_width} at age {age} if the group is that wide.',
            'wide_groups', 'is_gap', age='missing_age', located=true) }}
        union all
        {{ finding('warning', 'uneven_age_groups',
            table ~ ' has groups of uneven width: age {age} is read as {age}-{age + age_width - 1}. If a row is
            missing, add it; age_width confirms a wide group.',
            'wide_groups', 'not is_gap', age='age', located=true, once=true) }}
        union all
        {{ finding('error', 'missing_age',
            table ~ ' has no row for age {age + given_age_width}: the group at {age} ends at {age + given_age_width - 1}
            and the next starts at {age + age_width}. Add the row.',
            '(select *, age + given_age_width as missing_age from closed_groups) as ends',
            'given_age_width < age_width', age='missing_age', located=true) }}
        union all
        {{ finding('error', 'overlapping_ages',
            'In ' ~ table ~ ', the group {age}-{age + given_age_width - 1} overlaps the one that starts at
            {age + age_width}. Remove one of them.',
            'closed_groups', 'given_age_width > age_width', age='age', located=true) }}
        union all
        {{ finding('warning', 'no_open_group',
            'The highest group of ' ~ table ~ ', {age}-{age + given_age_width - 1}, is read as {age} and over. If older
            groups are missing, add them.',
            relation, 'age is not null and age_width is null and given_age_width > 1', age='age', located=true) }}
    ) as age_grid_findings
{% endmacro %}
