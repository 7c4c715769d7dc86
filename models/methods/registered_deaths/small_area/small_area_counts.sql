-- The deaths and person-years to smooth. They include those of a place so small that chance alone left it no direct
-- table: nobody at some age, no deaths in old age, or more deaths in a group than people.
with

counts as (select * from {{ ref('deaths_and_exposure') }}),

errors as (
    select * from {{ ref('observed_problems') }}
    where severity = 'error'
),

faulty as (
    select population_id from errors
    where not (code in ('nobody_exposed', 'open_rate_too_low') or (code = 'wrong_unit' and age is not null))
    union all
    select population_id from counts
    where population_id in (select errors.population_id from errors)
    -- Before old age, only a tiny place has an age group that was empty at mid-year and yet had a death.
    qualify
        deaths > 3 + exposure * case when age < 70 then 1 else 3 end
        or (deaths > exposure and age < 70 and avg(exposure) over (partition by population_id) > 100)
),

settings as ({{ settings_for('counts', texts=['small_area_tables'], numbers=['adjust_from_age']) }}),

-- Where a survey shows that children's deaths are missed, its rates stand in for them.
surveyed as (
    select
        given.population_id,
        given.age,
        sum(ages.dx) / sum(ages.person_years) as mx
    from {{ ref('death_rate_choices') }} as choices
    inner join {{ ref('recorded_rates') }} as given on choices.population_id = given.population_id
    inner join {{ ref('observed_table_ages') }} as ages
        on
            choices.table_id = ages.table_id
            and given.age < ages.age + ages.age_width and given.age + given.age_width > ages.age
    where choices.variant = 'spliced' and choices.set_aside_as is null and given.age < 5
    group by given.population_id, given.age
)

select
    counts.population_id,
    counts.age,
    lead(counts.age) over by_age as next_age,
    coalesce(surveyed.mx * counts.exposure, counts.deaths) as deaths,
    -- Those who died had lived there, even if nobody was counted at mid-year. Deaths that a register misses are as if
    -- fewer people were at risk.
    case when counts.exposure = 0 then counts.deaths / 2 else counts.exposure end * case
        when counts.age >= settings.adjust_from_age and surveyed.mx is null then coalesce(chosen.completeness, 1e0)
        else 1e0
    end as exposure,
    counts.exposure as counted_exposure,
    chosen.completeness is not null as is_adjusted
from counts
inner join settings on counts.population_id = settings.population_id
left join {{ ref('chosen_completeness') }} as chosen
    on counts.population_id = chosen.population_id and chosen.is_applied
left join surveyed on counts.population_id = surveyed.population_id and counts.age = surveyed.age
anti join faulty on counts.population_id = faulty.population_id
where settings.small_area_tables = 'yes'
window by_age as (partition by counts.population_id order by counts.age)
