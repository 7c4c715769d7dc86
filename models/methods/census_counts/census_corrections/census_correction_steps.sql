-- Each correction by age, for the pairs of censuses that have any (West Bengal paper, Appendices 1, 2 and 5).
with

migrants as (select * from {{ ref('migrants_by_census_age') }}),

fresh as (select * from {{ ref('fresh_migration') }}),

given_shares as (
    select
        pairs.population_id,
        keyed.age,
        keyed.true_share
    from {{ ref('census_pairs') }} as pairs
    inner join {{ ref('keyed_population') }} as keyed on pairs.first_census_id = keyed.population_id
    where keyed.true_share is not null and keyed.age is not null
),

subjects as (
    select population_id from migrants
    union distinct
    select population_id from fresh
    union distinct
    select population_id from given_shares
),

settings as ({{ settings_for('subjects', numbers=['round_migrants_to']) }}),

counted as (
    select * from {{ ref('paired_censuses') }}
    where population_id in (select subjects.population_id from subjects)
),

true_shares as (
    select
        counted.population_id,
        counted.age,
        sum(given_shares.true_share) as true_share
    from counted
    inner join given_shares
        on
            counted.population_id = given_shares.population_id
            and counted.age <= given_shares.age
            and given_shares.age < {{ group_end('counted') }}
    where counted.census = 1
    group by counted.population_id, counted.age
),

first_census as (
    select
        counted.*,
        sum(counted.population) over by_pair as total,
        coalesce(true_shares.true_share / sum(true_shares.true_share) over by_pair, counted.population / total)
        * (total - coalesce(fresh.overcount, 0)) as deflated,
        case
            when true_shares.true_share is null and coalesce(fresh.overcount, 0) = 0 then 0
            -- What is left of a count less itself is rounding, and no over-count.
            when abs(counted.population - deflated) < 1e-12 * counted.population then 0
            else counted.population - deflated
        end as overcount
    from counted
    left join true_shares on counted.population_id = true_shares.population_id and counted.age = true_shares.age
    left join fresh on counted.population_id = fresh.population_id
    where counted.census = 1
    window by_pair as (partition by counted.population_id)
),

age_patterns as (
    select
        counted.*,
        coalesce(migrants.displaced, 0) as displaced,
        coalesce(migrants.given_migrants, 0) as given_migrants,
        counted.population - coalesce(migrants.displaced, 0) as residents,
        residents / nullif(sum(counted.population - coalesce(migrants.displaced, 0)) over by_pair, 0)
            as resident_share,
        count(migrants.immigrant_share) over by_pair > 0 as has_immigrant_shares,
        count(coalesce(migrants.displaced, migrants.given_migrants)) over by_pair > 0 as has_given_migrants,
        coalesce(coalesce(migrants.immigrant_share, 0) / sum(migrants.immigrant_share) over by_pair, resident_share)
            as arrival_share
    from counted
    left join migrants on counted.population_id = migrants.population_id and counted.age = migrants.age
    where counted.census = 2
    window by_pair as (partition by counted.population_id)
),

second_census as (
    select
        age_patterns.*,
        age_patterns.has_given_migrants or coalesce(fresh.has_flows, false) as has_migration,
        coalesce(
            fresh.immigrant_survival,
            sum(age_patterns.arrival_share * survival.survival) over (partition by age_patterns.population_id)
        ) as survival_factor,
        coalesce(fresh.immigrants * coalesce(survival_factor, 1) * age_patterns.arrival_share, 0) as arrived,
        coalesce(fresh.emigrants_at_census * age_patterns.resident_share, 0) as departed,
        age_patterns.given_migrants + arrived - departed as unrounded,
        coalesce(round(unrounded / nullif(settings.round_migrants_to, 0)) * settings.round_migrants_to, unrounded)
            as net_migrants
    from age_patterns
    inner join settings on age_patterns.population_id = settings.population_id
    left join fresh on age_patterns.population_id = fresh.population_id
    left join {{ ref('immigrant_survival') }} as survival
        on age_patterns.population_id = survival.population_id and age_patterns.age = survival.age
),

steps as (
    select
        population_id,
        census,
        age,
        age_width,
        first_census.population as uncorrected_population,
        overcount,
        {% for column in ['displaced', 'given_migrants', 'immigrants', 'emigrants', 'net_migrants'] %}
            0e0 as {{ column }},
        {% endfor %}
        first_census.population - overcount as population,
        false as has_migration,
        false as has_immigrant_shares,
        cast(null as double) as survival_factor
    from first_census
    union all
    select
        population_id,
        census,
        age,
        age_width,
        second_census.population as uncorrected_population,
        0e0 as overcount,
        displaced,
        given_migrants,
        arrived as immigrants,
        departed as emigrants,
        net_migrants,
        residents - net_migrants as population,
        has_migration,
        has_immigrant_shares,
        survival_factor
    from second_census
)

select
    steps.*,
    fresh.fault is null and min(steps.population) over (partition by steps.population_id) >= 0 as is_usable
from steps
left join fresh on steps.population_id = fresh.population_id
