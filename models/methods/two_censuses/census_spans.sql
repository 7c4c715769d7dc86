-- The ages over which each census of a pair is in five-year groups. Whatever lies above counts as its open group.
with

pairs as (select * from {{ ref('census_pairs') }}),

grouped as (
    select
        population_id,
        min(counted.age) as age,
        case when count(age_width) = count(*) then sum(age_width) end as age_width
    from {{ ref('input_population') }} as counted
    where
        population_id in (
            select pairs.first_census_id from pairs
            union all
            select pairs.second_census_id from pairs
        )
    group by population_id, {{ five_year_group('counted.age') }}
),

started as (
    select
        *,
        min(case when age_width = 5 and age % 5 = 0 then age end) over (partition by population_id) as from_age
    from grouped
),

spans as (
    select
        population_id,
        from_age,
        min(case when age > from_age and coalesce(age_width, 0) != 5 then age end) as to_age
    from started
    group by population_id, from_age
)

select
    pairs.population_id,
    pairs.years_apart,
    earlier.from_age as first_from,
    earlier.to_age as first_to,
    later.from_age as second_from,
    later.to_age as second_to,
    abs(pairs.years_apart - 10) <= 0.25 as is_decade,
    coalesce(first_from <= 10 and second_from <= 10 and first_to >= 50 and second_to >= 50, false)
        as has_five_year_groups
from pairs
inner join spans as earlier on pairs.first_census_id = earlier.population_id
inner join spans as later on pairs.second_census_id = later.population_id
