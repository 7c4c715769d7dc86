-- The tables that curves are fitted to: those with every group from birth to 60. A place that has a series for each
-- sex, and none for both, gets one by mixing them as they are born.
with

tables as (select * from {{ ref('series_tables') }}),

drops as (
    select
        population_id,
        age
    from {{ ref('input_parameters') }}
    where method = 'state_curves' and parameter = 'drop_point' and value != 0
),

whole as (
    select
        tables.*,
        ages.age,
        ages.lx,
        ages.ex,
        coalesce(dropped_tables.population_id, dropped_ages.population_id) is not null as is_listed
    from tables
    inner join {{ ref('series_life_tables') }} as ages on tables.population_id = ages.population_id
    left join drops as dropped_tables
        on tables.population_id = dropped_tables.population_id and dropped_tables.age is null
    left join drops as dropped_ages on {{ same('ages', 'dropped_ages', ['population_id', 'age']) }}
    qualify
        count(ages.qx) over (partition by tables.population_id)
        = count(*) over (partition by tables.population_id) - 1
        and min(ages.age) over (partition by tables.population_id) = 0
        and max(ages.age) over (partition by tables.population_id) >= 60
),

unpaired as (
    select
        *,
        lx * {{ share_of_births('sex') }} as weighted_lx
    from whole
    qualify count(case when sex = 'both' then 1 end) over (
        partition by dataset, parent_area, area, residence, scenario
    ) = 0
),

sexes as (
    select
        {{ curve_keys() | join(', ') }},
        period_start,
        period_end,
        population_id,
        false as is_combined,
        age,
        lx,
        ex,
        is_listed
    from whole
    union all
    select
        dataset,
        parent_area,
        area,
        residence,
        'both' as sex,
        scenario,
        period_start,
        period_end,
        min(population_id) as population_id,
        true as is_combined,
        age,
        sum(weighted_lx) as lx,
        sum(weighted_lx * ex) / sum(weighted_lx) as ex,
        max(is_listed) as is_listed
    from unpaired
    group by dataset, parent_area, area, residence, scenario, period_start, period_end, age
    having count(*) = 2
)

select
    *,
    {{ id_of(curve_keys()) }} as curve_set_id,
    1 - lead(lx) over by_age / lx as qx,
    1 - lead(lx, 2) over by_age / lx as two_group_qx,
    first_value(ex) over by_age as e0
from sexes
window by_age as (partition by population_id, is_combined order by age)
