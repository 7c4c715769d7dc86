-- The share of a period's immigrants alive at its end, from a supplied life table (West Bengal paper, Appendix 4).
-- They arrive evenly over n years, so at age y it is (T(y) - T(y + n)) / (n l(y)), taken at the middle of each group.
with

populations as (select * from {{ ref('populations') }}),

wanted as (
    select * from {{ ref('fresh_migration') }}
    where immigrant_survival is null and immigrants != 0 and fault is null
),

settings as ({{ settings_for('wanted', texts=['immigrant_life_table']) }}),

-- Of the area's tables, the one of the same sex and residence that is nearest in time.
chosen as (
    select
        wanted.population_id,
        wanted.years_apart,
        offered.population_id as supplied_id
    from wanted
    inner join settings on wanted.population_id = settings.population_id
    inner join populations as pairs on wanted.population_id = pairs.population_id
    left join
        {{ ref('area_names') }} as area_names
        on {{ name_alias('settings.immigrant_life_table') }} = area_names.alias
    inner join populations as offered
        on
            pairs.dataset = offered.dataset
            and lower(offered.area) = lower(coalesce(area_names.area, settings.immigrant_life_table, pairs.area))
            and (
                settings.immigrant_life_table is not null or pairs.parent_area is not distinct from offered.parent_area
            )
            and offered.sex in (pairs.sex, 'both')
            and offered.residence in (pairs.residence, 'total')
            and offered.scenario in (pairs.scenario, 'base')
    inner join {{ ref('supplied__schedules') }} as births
        on offered.population_id = births.population_id and births.age = 0
    qualify row_number() over (
        partition by wanted.population_id
        order by
            offered.sex != pairs.sex,
            offered.residence != pairs.residence,
            abs(offered.period_start + offered.period_end - pairs.period_start - pairs.period_end),
            offered.scenario != pairs.scenario,
            offered.population_id
    ) = 1
),

schedules as (
    select * from {{ ref('supplied__schedules') }}
    where population_id in (select chosen.supplied_id from chosen)
),

life_table as ({{ life_table_columns('schedules', 'population_id') }}),

spans as (
    select
        chosen.population_id,
        chosen.years_apart,
        census.age,
        census.age + coalesce(census.age_width, 5) / 2e0 as arrival_age,
        greatest(arrival_age, life_table.age) as span_start,
        least(arrival_age + chosen.years_apart, {{ group_end('life_table') }}) as span_end,
        {{ survivors_within('life_table', 'span_start') }} as at_start,
        {{ survivors_within('life_table', 'span_end') }} as at_end,
        case
            when life_table.age_width is null then (at_start - at_end) * life_table.ex
            else (at_start + at_end) / 2 * (span_end - span_start)
        end as person_years
    from chosen
    inner join
        {{ ref('paired_censuses') }} as census
        on chosen.population_id = census.population_id and census.census = 2
    inner join life_table on chosen.supplied_id = life_table.population_id
)

select
    population_id,
    age,
    sum(person_years) / (years_apart * max(at_start)) as survival
from spans
where span_end > span_start
group by population_id, age, years_apart
