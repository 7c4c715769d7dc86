-- Each cause's share of the deaths in each band. A band without any takes the shares of the nearest that has some, the
-- older on a tie. Leaving ill-defined deaths out, on request, spreads them in proportion.
with

causes as (
    select causes.*
    from {{ ref('input_causes') }} as causes
    inner join {{ ref('analysed_tables') }} as tables on causes.population_id = tables.population_id
    where not (causes.is_ill_defined and tables.ill_defined_causes = 'spread')
),

bands as (
    select
        population_id,
        age,
        lead(age) over (partition by population_id order by age) as next_age,
        sum(deaths) as band_deaths
    from causes
    group by population_id, age
),

neighbours as (
    select
        *,
        max(case when band_deaths > 0 then age end) over upwards as age_below,
        max(case when band_deaths > 0 then next_age end) over upwards as end_below,
        min(case when band_deaths > 0 then age end) over downwards as age_above
    from bands
    window
        upwards as (partition by population_id order by age),
        downwards as (partition by population_id order by age desc)
),

sourced as (
    select
        *,
        case
            when age_above is null or age - end_below < age_above - next_age then age_below
            else age_above
        end as source_age
    from neighbours
)

select
    sourced.population_id,
    sourced.age,
    sourced.next_age,
    sourced.source_age,
    sourced.band_deaths,
    causes.cause,
    case when sourced.band_deaths > 0 then causes.deaths else 0e0 end as cause_deaths,
    causes.deaths / sum(causes.deaths) over (partition by sourced.population_id, sourced.age) as share
from sourced
inner join causes on sourced.population_id = causes.population_id and sourced.source_age = causes.age
