-- The two standards of each series, as logits of q at ages 5 to 90. The General one has a null series_id.
with

survivors as (
    select
        age,
        1e0 / (1e0 + exp(2 * logit)) as lx
    from {{ ref('brass_general_standard') }}
    where age % 5 = 0
),

general_qx as (
    select
        age,
        1 - lead(lx) over (order by age) / lx as qx
    from survivors
),

general as (
    select
        age,
        {{ logit_of_q('qx') }} as standard_logit,
        standard_logit - coalesce({{ logit_of_q('lag(qx) over (order by age)') }}, 0e0) as rise
    from general_qx
    where qx is not null
),

neighbours as (
    select
        series_id,
        age,
        qx,
        case
            when lag(age) over by_age = age - 5 then lag(qx) over by_age
        end as younger_qx
    from {{ ref('series_life_tables') }}
    where age >= 5
    window by_age as (partition by population_id order by age)
),

-- Tables end at different ages, so the mean is chained: each rise comes from the tables that have both ages.
rises as (
    select
        series_id,
        age,
        {{ logit_of_q('avg(qx)') }}
        - case when age = 5 then 0e0 else {{ logit_of_q('avg(younger_qx)') }} end as rise
    from neighbours
    where qx > 0 and (age = 5 or younger_qx > 0)
    group by series_id, age
),

series as (select distinct series_id from rises)

select
    cast(null as bigint) as series_id,
    'general' as standard,
    age,
    standard_logit
from general
union all
-- At ages that no table has, the mean rises as the General standard does.
select
    series.series_id,
    'mean' as standard,
    general.age,
    sum(coalesce(rises.rise, general.rise)) over (partition by series.series_id order by general.age) as standard_logit
from series
cross join general
left join rises on series.series_id = rises.series_id and general.age = rises.age
