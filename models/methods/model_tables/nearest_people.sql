-- The age distribution that weights a population's rates, where it has a crude death rate or is to be benchmarked:
-- that of its own area, residence and sex that is nearest in time, within ten years. Counts of each sex serve both.
-- Without one, it is the people beside its deaths.
with

wanted as (
    select population_id from {{ ref('model_entries') }}
    where crude_rate is not null
    union distinct
    select population_id from ({{ populations_to_benchmark() }}) as asked
),

placed as (
    select
        populations.*,
        case when spellings.area is null then areas.area_id else {{ area_id('areas.area_above', 'spellings.area') }} end
            as area_id,
        {{ period_midpoint('populations') }} as midpoint
    from {{ ref('populations') }} as populations
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
    left join {{ ref('district_names') }} as spellings
        on areas.area_above = spellings.area_above and {{ name_alias('populations.area') }} = spellings.alias
    where exists (select 1 from wanted)
),

offers as (
    select
        subjects.population_id,
        offered.population_id as distribution_id,
        distributions.is_count,
        offered.period_start,
        offered.period_end,
        offered.scenario = 'base' as is_base,
        offered.sex,
        offered.area,
        case when offered.sex = subjects.sex then 1 else 2 end as parts,
        abs(subjects.midpoint - offered.midpoint) as years_apart
    from wanted
    inner join placed as subjects on wanted.population_id = subjects.population_id
    inner join placed as offered on {{ same('subjects', 'offered', ['dataset', 'area_id', 'residence']) }}
    inner join {{ ref('age_distributions') }} as distributions on offered.population_id = distributions.population_id
    where
        offered.scenario in (subjects.scenario, 'base')
        and (offered.sex = subjects.sex or (subjects.sex = 'both' and distributions.is_count))
        and distributions.first_age = 0 and distributions.open_age >= 60
        and abs(subjects.midpoint - offered.midpoint) <= 10
),

whole_offers as (
    select * from offers
    qualify count(*) over (partition by population_id, period_start, period_end, is_base, parts, area) = parts
),

nearest as (
    select * from whole_offers
    qualify rank() over (
        partition by population_id order by years_apart asc, parts asc, is_base asc, period_end desc, area asc
    ) = 1
),

-- Sums from the top can be added at the ages that two grids share.
cumulated as (
    select
        nearest.*,
        people.age,
        sum(people.population) over (partition by nearest.population_id, nearest.sex order by people.age desc)
            as people_above
    from nearest
    inner join {{ ref('input_population') }} as people on nearest.distribution_id = people.population_id
),

beside_deaths as (
    select
        deaths.population_id,
        deaths.age,
        populations.period_start,
        {{ sum_above('deaths.population', 'deaths.population_id') }} as people_above
    from {{ ref('input_deaths') }} as deaths
    inner join wanted on deaths.population_id = wanted.population_id
    inner join {{ ref('populations') }} as populations on deaths.population_id = populations.population_id
    anti join nearest on deaths.population_id = nearest.population_id
    where deaths.population is not null
    qualify
        min(deaths.age) over (partition by deaths.population_id) = 0
        and max(deaths.age) over (partition by deaths.population_id) >= 60
)

select
    population_id,
    age,
    true as is_count,
    period_start as counted_in,
    0e0 as years_apart,
    people_above
from beside_deaths
union all
select
    population_id,
    age,
    is_count,
    period_start as counted_in,
    years_apart,
    sum(people_above) as people_above
from cumulated
group by population_id, age, is_count, period_start, years_apart, parts
having count(*) = parts
