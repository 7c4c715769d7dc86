-- The q of each group of a supplied table, as given or from l. The first group that nobody survives ends the table.
with

linked as (
    select
        *,
        1 - lead(lx) over by_age / nullif(lx, 0) as q_from_lx,
        coalesce(qx, q_from_lx) as q,
        lead(ex) over by_age as next_ex
    from {{ ref('keyed_life_tables') }}
    window by_age as (partition by population_id order by age nulls last)
)

select
    *,
    age_width is null or coalesce(q = 1, false) as is_open
from linked
qualify age is null or age <= coalesce(min(case when q = 1 then age end) over (partition by population_id), 999)
