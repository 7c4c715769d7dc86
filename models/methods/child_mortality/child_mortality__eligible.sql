-- Brass's method needs mothers in five-year groups, with mean parity rising through the first three.
with

censuses as (
    select
        population_id,
        max(p1) as p1,
        max(p2) as p2,
        max(p3) as p3,
        max(has_other_groups) as has_other_groups,
        sum(women) as women
    from {{ ref('parities') }}
    group by population_id
)

select
    population_id,
    'child_mortality' as method,
    cast(null as string) as variant,
    case
        when has_other_groups then 'the mothers are not in the five-year groups 15, 20, ... 45'
        when p1 + p2 + p3 is null then 'it needs women in each of the groups 15, 20 and 25'
        when not (p1 < p2 and p2 < p3)
            then {{ message_text('children per woman must rise with age, and at 15, 20 and 25 they are {p1:2},
                {p2:2} and {p3:2}') }}
    end as reason,
    case when women = 0 then 'nobody_counted' when reason is not null then 'no_child_mortality' end as obstacle
from censuses
