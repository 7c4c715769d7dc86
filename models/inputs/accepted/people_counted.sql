-- The people of each area, where its counts cover both sexes and both residences: as given, else added up.
{% set keys = 'dataset, parent_area, area, period_start, period_end' %}
with

counts as (
    select
        population_id,
        total as people,
        1 as preference
    from {{ ref('age_distributions') }}
    where is_count
    union all
    select
        population_id,
        sum(population) as people,
        2 as preference
    from {{ ref('input_deaths') }}
    where population is not null
    group by population_id
    having min(age) = 0
),

sums as (
    select distinct population_id from {{ ref('input_owners') }}
    where is_sum
),

by_residence as (
    select
        {{ keys }},
        residence,
        coalesce(
            min_by(people, preference) filter (where sex = 'both'),
            min_by(people, preference) filter (where sex = 'male')
            + min_by(people, preference) filter (where sex = 'female')
        ) as people,
        count(sums.population_id) > 0 as is_sum
    from counts
    inner join {{ ref('populations') }} as populations on counts.population_id = populations.population_id
    left join sums on counts.population_id = sums.population_id
    where populations.scenario = 'base'
    group by {{ keys }}, residence
),

by_area as (
    select
        {{ keys }},
        coalesce(
            max(people) filter (where residence = 'total'),
            max(people) filter (where residence = 'rural') + max(people) filter (where residence = 'urban')
        ) as people,
        min(is_sum) as is_sum
    from by_residence
    group by {{ keys }}
)

select * from by_area
where people is not null
