-- The headline figures of each sound table; null where its ages do not include the ones needed.
select
    table_id,
    max(case when age = 0 then ex end) as e0,
    max(case when age = 5 then ex end) as e5,
    max(case when age = 60 then ex end) as e60,
    1000 * max(case when age = 0 and age_width = 1 then qx end) as infant_mortality_per_1000,
    1000 * (1 - max(case when age = 5 then lx end) / max(case when age = 0 then lx end))
        as under_five_mortality_per_1000,
    1000 * (1 - max(case when age = 60 then lx end) / max(case when age = 15 then lx end))
        as adult_mortality_per_1000
from {{ ref('all_table_ages') }}
where age in (0, 5, 15, 60)
group by table_id
