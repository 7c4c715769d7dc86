-- Deaths beside the person-years at risk. Where the two come from different tables, on the age groups that they share.
with

deaths as (select * from {{ ref('input_deaths') }}),

unmatched_deaths as (
    select * from deaths
    where population is null
),

counts as (
    select
        sources.population_id,
        sources.distribution_id,
        sources.weight,
        counted.age,
        counted.population
    from {{ ref('exposure_sources') }} as sources
    inner join {{ ref('input_population') }} as counted on sources.distribution_id = counted.population_id
    where sources.population_id in (select unmatched_deaths.population_id from unmatched_deaths)
),

shared_bounds as (
    select
        counts.population_id,
        counts.age,
        coalesce(lead(counts.age) over (partition by counts.population_id order by counts.age), 999) as next_age
    from counts
    inner join unmatched_deaths
        on counts.population_id = unmatched_deaths.population_id and counts.age = unmatched_deaths.age
    group by counts.population_id, counts.age
    having sum(counts.weight) > 1 - 1e-9
),

grouped_counts as (
    select
        bounds.population_id,
        bounds.age,
        counts.weight,
        sum(counts.population) as people
    from shared_bounds as bounds
    inner join counts
        on bounds.population_id = counts.population_id and bounds.age <= counts.age and bounds.next_age > counts.age
    group by bounds.population_id, bounds.age, counts.distribution_id, counts.weight
),

-- A geometric mean, as under steady growth; a plain one where a count is 0.
mid_period as (
    select
        population_id,
        age,
        case
            when count(*) > 1 and min(people) > 0 then exp(sum(weight * ln(nullif(people, 0))))
            else sum(weight * people)
        end as people
    from grouped_counts
    group by population_id, age
)

select
    population_id,
    age,
    deaths,
    population * years as exposure,
    years,
    false as is_merged,
    file,
    row_number
from deaths
where population is not null
union all
select
    bounds.population_id,
    bounds.age,
    sum(unmatched_deaths.deaths) as deaths,
    max(mid_period.people * unmatched_deaths.years) as exposure,
    max(unmatched_deaths.years) as years,
    count(*) > 1 as is_merged,
    min(unmatched_deaths.file) as file,
    min(unmatched_deaths.row_number) as row_number
from shared_bounds as bounds
inner join mid_period on bounds.population_id = mid_period.population_id and bounds.age = mid_period.age
inner join unmatched_deaths
    on
        bounds.population_id = unmatched_deaths.population_id
        and bounds.age <= unmatched_deaths.age
        and bounds.next_age > unmatched_deaths.age
group by bounds.population_id, bounds.age
