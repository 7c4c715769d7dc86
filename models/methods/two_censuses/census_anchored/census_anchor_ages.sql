-- The anchor's life table in abridged groups. Two tables are mixed in survivors and years lived, at the ages
-- they share.
with

anchors as (
    select
        anchors.*,
        count(*) over (partition by anchors.population_id) as table_count
    from {{ ref('census_anchors') }} as anchors
    inner join {{ ref('census_anchored_levels') }} as levels on anchors.population_id = levels.population_id
),

table_ages as (
    select
        table_id,
        age,
        lx,
        ex
    from {{ ref('observed_table_ages') }}
    union all
    select
        {{ shipped_table_id() }} as table_id,
        age,
        lx,
        ex
    from {{ ref('shipped_life_tables') }}
),

mixed as (
    select
        anchors.population_id,
        table_ages.age,
        sum(anchors.weight * table_ages.lx) as survivors,
        sum(anchors.weight * table_ages.lx * table_ages.ex) as years_above
    from anchors
    inner join table_ages on anchors.table_id = table_ages.table_id
    where table_ages.age = 1 or (table_ages.age % 5 = 0 and table_ages.age <= 85)
    group by anchors.population_id, table_ages.age
    having count(*) = max(anchors.table_count)
),

grouped as (
    select
        *,
        (lead(age) over by_age) - age as age_width,
        coalesce(lead(survivors) over by_age, 0) as next_survivors,
        years_above - coalesce(lead(years_above) over by_age, 0) as person_years
    from mixed
    window by_age as (partition by population_id order by age)
)

select
    population_id,
    age,
    age_width,
    survivors as lx,
    years_above / survivors as ex,
    1 - next_survivors / survivors as qx,
    case
        when age_width is null then years_above / survivors
        -- In a group with no deaths, the quotient is rounding.
        when qx < 1e-9 then age_width / 2e0
        else (person_years - age_width * next_survivors) / (survivors - next_survivors)
    end as ax
from grouped
