-- A parent's completeness from its areas': all that they recorded over all that there should have been.
-- It needs counts, so areas with percentages alone are left out.
with

counted_deaths as (
    select
        population_id,
        sum(case when age >= 5 then deaths / years end) as adult_deaths,
        sum(deaths / years) as all_deaths,
        sum(exposure / years) as people
    from {{ ref('recorded_rates') }}
    where deaths is not null
    group by population_id
),

implied_deaths as (
    select
        population_id,
        sum(case when age >= 5 then total_population * population_percent / 100 * mx end) as adult_deaths,
        sum(total_population * population_percent / 100 * mx) as all_deaths,
        max(total_population) as people
    from {{ ref('bennett_horiuchi_ages') }}
    where
        total_population is not null
        and population_id not in (select counted_deaths.population_id from counted_deaths)
    group by population_id
),

areas as (
    select
        populations.*,
        hierarchy.area_above as parent,
        sizes.adult_deaths,
        sizes.all_deaths,
        sizes.adult_deaths / chosen.completeness_of_deaths as true_adult_deaths,
        sizes.people * chosen.birth_rate_per_1000 as true_births,
        chosen.birth_completeness
    from (
        select * from counted_deaths
        union all
        select * from implied_deaths
    ) as sizes
    inner join {{ ref('chosen_completeness') }} as chosen on sizes.population_id = chosen.population_id
    inner join {{ ref('populations') }} as populations on sizes.population_id = populations.population_id
    inner join {{ ref('area_hierarchy') }} as hierarchy on {{ same_area('populations', 'hierarchy') }}
)

select
    dataset,
    cast(null as string) as parent_area,
    parent as area,
    residence,
    min(areas.period) as period,
    period_start,
    period_end,
    sex,
    scenario,
    sum(adult_deaths) / sum(true_adult_deaths) as completeness,
    sum(all_deaths) / sum(all_deaths - adult_deaths + true_adult_deaths) as completeness_all_ages,
    case
        when
            count(areas.birth_completeness) = count(*)
            then sum(true_births * areas.birth_completeness) / sum(true_births)
    end as birth_completeness
from areas
where parent is not null
group by dataset, parent, residence, period_start, period_end, sex, scenario
having count(*) > 1
