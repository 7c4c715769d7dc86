-- Both censuses of each pair (census 1 and 2), in five-year groups where their ages allow it.
with

members as (
    select
        population_id,
        1 as census,
        first_census_id as census_id
    from {{ ref('census_pairs') }}
    union all
    select
        population_id,
        2 as census,
        second_census_id as census_id
    from {{ ref('census_pairs') }}
),

grouped as (
    select
        members.population_id,
        members.census,
        min(counted.age) as age,
        sum(counted.population) as population
    from members
    inner join {{ ref('input_population') }} as counted on members.census_id = counted.population_id
    group by members.population_id, members.census, {{ five_year_group('counted.age') }}
)

select
    *,
    lead(age) over (partition by population_id, census order by age) - age as age_width
from grouped
