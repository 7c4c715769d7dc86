-- Counts of people in five-year groups and an open group, where their ages allow it.
with

grouped as (
    select
        counted.population_id,
        min(counted.age) as age,
        case when count(counted.age_width) = count(*) then cast(sum(counted.age_width) as int) end as age_width,
        sum(counted.population) as population
    from {{ ref('input_population') }} as counted
    inner join {{ ref('age_distributions') }} as distributions on counted.population_id = distributions.population_id
    where distributions.is_count
    group by counted.population_id, {{ five_year_group('counted.age') }}
)

select * from grouped
qualify min(age % 5 = 0 and coalesce(age_width, 5) = 5) over (partition by population_id)
