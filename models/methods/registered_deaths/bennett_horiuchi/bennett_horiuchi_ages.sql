-- Bhat (2000), Table 4, columns 1 and 2: the age distribution and the recorded rates at 0-4, ..., 65-69, 70+.
with

-- The period's own distribution, else the mean of its surveys, else the mean of the censuses.
candidates as (
    select
        population_id,
        distribution_id,
        1 as preference
    from {{ ref('distributions_in_period') }}
    where is_own
    union all
    select
        population_id,
        distribution_id,
        case when variant = 'survey' then 2 else 3 end as preference
    from {{ ref('growth_sources') }}
    where variant in ('survey', 'census')
),

preferred as (
    select
        candidates.population_id,
        candidates.distribution_id,
        shares.age,
        shares.population_percent,
        case when distributions.is_count and distributions.source != 'survey' then distributions.total end as total
    from candidates
    inner join {{ ref('five_year_shares') }} as shares on candidates.distribution_id = shares.distribution_id
    inner join {{ ref('age_distributions') }} as distributions
        on candidates.distribution_id = distributions.population_id
    where candidates.population_id in (select growth.population_id from {{ ref('growth_differentials') }} as growth)
    qualify candidates.preference = min(candidates.preference) over (partition by candidates.population_id)
),

distribution as (
    select
        population_id,
        age,
        avg(preferred.population_percent) as population_percent,
        avg(total) as total_population
    from preferred
    group by population_id, age
),

overall_growth as (
    select
        growth.population_id,
        coalesce(avg(growth.total_growth), max(assumptions.recorded_increase), 0) as growth_rate
    from {{ ref('growth_differentials') }} as growth
    inner join {{ ref('bennett_horiuchi_assumptions') }} as assumptions
        on growth.population_id = assumptions.population_id
    group by growth.population_id
),

-- Finer rates are pooled by the people at their ages. A group of people that spans several rates is shared out as in
-- a stable population; in an open group below 80 that would be guesswork, and the rates get no weight.
stable_at_rates as (
    select
        rates.population_id,
        rates.age,
        preferred.distribution_id,
        counted.age as counted_age,
        counted.age_width as counted_width,
        counted.population as counted_people,
        recorded.person_years * exp(-overall_growth.growth_rate * (rates.age + recorded.ax)) as stable_people
    from preferred
    inner join overall_growth on preferred.population_id = overall_growth.population_id
    inner join {{ ref('input_population') }} as counted on preferred.distribution_id = counted.population_id
    inner join {{ ref('recorded_rates') }} as rates
        on
            preferred.population_id = rates.population_id
            and rates.age < counted.age + coalesce(counted.age_width, 999)
            and counted.age < rates.age + coalesce(rates.age_width, 999)
    inner join {{ ref('bennett_horiuchi_recorded_tables') }} as recorded
        on rates.population_id = recorded.population_id and rates.age = recorded.age
    where preferred.age = 0
),

people_at_rates as (
    select
        population_id,
        age,
        case
            when counted_width is not null or counted_age >= 80 or count(*) over in_group = 1
                then counted_people * stable_people / sum(stable_people) over in_group
        end as people
    from stable_at_rates
    window in_group as (partition by population_id, distribution_id, counted_age)
),

fine_rates as (
    select
        rates.population_id,
        rates.age,
        rates.mx,
        coalesce(rates.exposure, sum(people_at_rates.people)) as weight
    from {{ ref('recorded_rates') }} as rates
    inner join people_at_rates
        on rates.population_id = people_at_rates.population_id and rates.age = people_at_rates.age
    group by rates.population_id, rates.age, rates.mx, rates.exposure
),

pooled_rates as (
    select
        population_id,
        {{ five_year_group('fine_rates.age', 70) }} as age,
        min(fine_rates.age) as first_age,
        case when count(weight) = count(*) then sum(weight * fine_rates.mx) / sum(weight) end as mx
    from fine_rates
    group by all
)

select
    distribution.*,
    pooled_rates.mx
from distribution
inner join pooled_rates
    on distribution.population_id = pooled_rates.population_id and distribution.age = pooled_rates.age
where pooled_rates.first_age = pooled_rates.age and (pooled_rates.age < 70 or pooled_rates.mx > 0)
qualify count(pooled_rates.mx) over (partition by distribution.population_id) = 15
