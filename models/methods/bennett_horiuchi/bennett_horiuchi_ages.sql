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
        shares.age,
        shares.population_percent,
        case when distributions.is_count and distributions.source != 'survey' then distributions.total end as total
    from candidates
    inner join {{ ref('five_year_shares') }} as shares on candidates.distribution_id = shares.distribution_id
    inner join {{ ref('age_distributions') }} as distributions on candidates.distribution_id = distributions.population_id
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

-- Finer rates are pooled by their exposure or, failing that, by the person-years of their own life table.
fine_rates as (
    select
        rates.*,
        coalesce(rates.exposure, recorded.person_years) as weight
    from {{ ref('recorded_rates') }} as rates
    inner join {{ ref('bennett_horiuchi_recorded_tables') }} as recorded
        on rates.population_id = recorded.population_id and rates.age = recorded.age
),

pooled_rates as (
    select
        population_id,
        {{ five_year_group('fine_rates.age', 70) }} as age,
        min(fine_rates.age) as first_age,
        sum(weight * fine_rates.mx) / sum(weight) as mx
    from fine_rates
    group by all
)

select
    distribution.*,
    pooled_rates.mx
from distribution
inner join pooled_rates on distribution.population_id = pooled_rates.population_id and distribution.age = pooled_rates.age
qualify
    count(case when pooled_rates.first_age = pooled_rates.age and (pooled_rates.age < 70 or pooled_rates.mx > 0) then 1 end)
        over (partition by distribution.population_id)
    = 15
