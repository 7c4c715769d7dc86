-- The person-years with which each age group of a part's table counts. People are shared among the table's
-- groups as its own person-years are, within the groups that the count and the table have in common.
with

parts as (
    select * from {{ ref('combined_parts') }}
    where is_whole
),

ages as (
    select * from {{ ref('observed_table_ages') }}
    union all
    select * from {{ ref('estimated_table_ages') }}
),

part_ages as (
    select
        parts.*,
        ages.age,
        ages.mx,
        ages.ax,
        ages.ex,
        ages.person_years,
        max(people.age) over (partition by parts.table_id, parts.part_id order by ages.age) as counted_age
    from parts
    inner join ages on parts.part_table_id = ages.table_id
    left join {{ ref('combined_people') }} as people on parts.part_id = people.population_id and ages.age = people.age
),

counted_ages as (
    select distinct
        part_id,
        counted_age
    from part_ages
),

counts as (
    select
        people.population_id,
        people.people,
        max(shared.counted_age) over (partition by people.population_id order by people.age) as counted_age
    from {{ ref('combined_people') }} as people
    left join counted_ages as shared
        on people.population_id = shared.part_id and people.age = shared.counted_age
),

counted as (
    select
        population_id,
        counted_age,
        sum(people) as people
    from counts
    group by population_id, counted_age
)

select
    part_ages.*,
    -- A trace of people keeps an age at which no part has any.
    part_ages.person_years * case
        when part_ages.variant = 'by_people'
            then (counted.people + 1e-9) / sum(part_ages.person_years) over (
                partition by part_ages.table_id, part_ages.part_id, part_ages.counted_age
            )
        else {{ share_of_births('part_ages.sex') }}
    end as weight,
    count(*) over (partition by part_ages.table_id, part_ages.age) = part_ages.part_count as is_shared_age
from part_ages
left join counted on part_ages.part_id = counted.population_id and part_ages.counted_age = counted.counted_age
