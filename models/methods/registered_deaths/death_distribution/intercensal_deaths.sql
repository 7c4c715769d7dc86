-- The two censuses in five-year groups, and the deaths a year that the recorded rates give between them.
-- Censuses corrected by a migration table are free of migrants, so the deaths too are those of the people who are left.
-- Without such a table, net_migration_percent is spread over ages by Bhat's (2000) pattern.
with

grids as (
    select * from {{ ref('death_distribution_grids') }}
    where is_fit
),

censuses as (
    select
        grids.population_id,
        {{ five_year_group('counts.age', 'grids.open_age') }} as age,
        sum(case when counts.census = 1 then counts.population end) as first_count,
        sum(case when counts.census = 2 then counts.population end) as second_count,
        sum(case when counts.census = 1 then counts.uncorrected_population end) as first_uncorrected,
        sum(case when counts.census = 2 then counts.uncorrected_population end) as second_uncorrected
    from grids
    inner join {{ ref('corrected_censuses') }} as counts
        on grids.pair_id = counts.population_id and grids.first_age <= counts.age
    group by grids.population_id, {{ five_year_group('counts.age', 'grids.open_age') }}
),

peopled as (
    select
        censuses.*,
        grids.years_apart,
        grids.share_of_interval,
        grids.is_counted,
        grids.sex,
        grids.net_migration,
        case when censuses.age < grids.open_age then 5 end as age_width,
        sqrt(censuses.first_count * censuses.second_count) as people,
        ln(censuses.second_count / censuses.first_count) / grids.years_apart as growth_rate
    from censuses
    inner join grids on censuses.population_id = grids.population_id
    qualify min(least(
        censuses.first_count, censuses.second_count, censuses.first_uncorrected, censuses.second_uncorrected
    )) over (partition by censuses.population_id) > 0
),

migration_risks as (
    select
        peopled.population_id,
        peopled.age,
        max(peopled.people) as people,
        max(peopled.net_migration) as net_migration,
        max(abs(peopled.second_count - peopled.second_uncorrected)) as correction,
        avg(pattern.relative_risk) as risk
    from peopled
    inner join {{ ref('migration_risk') }} as pattern
        on least(peopled.age, 65) = pattern.age and peopled.sex in (pattern.sex, 'both')
    where peopled.net_migration != 0
    group by peopled.population_id, peopled.age
),

migration_rates as (
    select
        population_id,
        age,
        net_migration * risk * sum(people) over all_ages / sum(risk * people) over all_ages as migration_rate,
        max(correction) over all_ages > 1e-6 as is_corrected
    from migration_risks
    window all_ages as (partition by population_id)
),

finer_rates as (
    select
        rates.*,
        peopled.age as group_age,
        rates.mx + greatest(peopled.growth_rate, 1e-6) as thinning
    from {{ ref('recorded_rates') }} as rates
    inner join grids on rates.population_id = grids.population_id
    inner join peopled
        on
            rates.population_id = peopled.population_id
            and peopled.age = {{ five_year_group('rates.age', 'grids.open_age') }}
),

-- Rates without exposure are merged with the weights of a stable population that grows as their group does.
weighted_rates as (
    select
        *,
        coalesce(
            exposure,
            exp(-coalesce(sum(age_width * thinning) over (
                partition by population_id, group_age order by age rows between unbounded preceding and 1 preceding
            ), 0e0)) * (1 - coalesce(exp(-age_width * thinning), 0e0)) / thinning
        ) as weight
    from finer_rates
),

grouped_rates as (
    select
        population_id,
        group_age,
        sum(deaths / years) as counted_deaths,
        sum(weight * mx) / sum(weight) as mx
    from weighted_rates
    group by population_id, group_age
)

select
    peopled.population_id,
    peopled.age,
    peopled.age_width,
    peopled.years_apart,
    peopled.first_count,
    peopled.second_count,
    peopled.people,
    peopled.people * coalesce(migration.migration_rate, 0) as net_migrants,
    peopled.growth_rate - coalesce(migration.migration_rate, 0) as growth_rate,
    peopled.people * case
        when peopled.is_counted
            then rates.counted_deaths / (
                power(peopled.first_uncorrected, 1 - peopled.share_of_interval)
                * power(peopled.second_uncorrected, peopled.share_of_interval)
            )
        else rates.mx
    end as deaths
from peopled
inner join grouped_rates as rates on peopled.population_id = rates.population_id and peopled.age = rates.group_age
left join migration_rates as migration
    on peopled.population_id = migration.population_id and peopled.age = migration.age and not migration.is_corrected
