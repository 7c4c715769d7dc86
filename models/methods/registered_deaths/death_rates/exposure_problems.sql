-- Deaths that cannot be set against people at risk, or not at every age.
with

matched as (select * from {{ ref('deaths_and_exposure') }}),

extents as (
    select
        population_id,
        min(age) as first_matched_age,
        max(case when exposure > 0 then age end) as last_exposed_age
    from matched
    group by population_id
),

given as (
    select
        population_id,
        min(age) as first_age,
        sum(deaths) as total_deaths,
        min(deaths.file) as file,
        min(deaths.row_number) as row_number,
        population_id in (select rates.population_id from {{ ref('input_death_rates') }} as rates) as has_rates
    from {{ ref('input_deaths') }} as deaths
    group by population_id
),

tables as (
    select
        given.*,
        extents.first_matched_age,
        extents.last_exposed_age
    from given
    left join extents on given.population_id = extents.population_id
),

unexposed as (
    select
        matched.*,
        extents.last_exposed_age,
        -- Among the few who reach 95, some die in a year in which nobody is counted.
        matched.age >= 95 and matched.deaths <= 5 as is_among_last_few
    from matched
    inner join extents on matched.population_id = extents.population_id
    where matched.exposure = 0
)

{{ finding('error', 'no_population',
    'There are deaths but no population to set them against. Add a column population, or a population table of counts
    with the same keys and ages.', 'tables', 'first_matched_age is null and total_deaths > 0 and not has_rates',
    located=true) }}
union all
{{ finding('error', 'no_population',
    'The deaths start at age {first_age}, but the first age that they share with the population is {first_matched_age}.
    Give both from the same age.', 'tables', 'first_matched_age > first_age', located=true) }}
union all
{{ finding('warning', 'nobody_counted', 'There are no people and no deaths at any age, so the population is skipped.',
    'tables', 'last_exposed_age is null and total_deaths = 0', located=true) }}
union all
{{ finding('warning', 'rates_unused',
    'Both deaths and death rates are given. The table is built from the deaths; use a scenario to see both.',
    'tables', 'first_matched_age is not null and has_rates', method='death_rates', located=true) }}
union all
{{ finding('error', 'nobody_exposed',
    'At age {age} there are {deaths:1} deaths and a population of 0, so there is no death rate. Correct the figures, or
    merge the group with the next.', 'unexposed', '(deaths > 0 or age < last_exposed_age) and not is_among_last_few',
    age='age', located=true, once=true) }}
union all
{{ finding('warning', 'empty_top_groups', 'There is nobody from age {age}, so the group before is the open one.',
    'unexposed', 'deaths = 0 and age > last_exposed_age', age='age', located=true, once=true) }}
union all
{{ finding('warning', 'empty_top_groups',
    'Nobody is counted at age {age}, so the rate of the group before holds there, and its {deaths:1} deaths are left
    out.', 'unexposed', '(deaths > 0 or age < last_exposed_age) and is_among_last_few', age='age', located=true,
    once=true) }}
union all
{{ finding('warning', 'age_groups_merged',
    'Deaths and population have different age groups, first at age {age}. The table uses the groups that they share.',
    'matched', 'is_merged', age='age', method='death_rates', once=true) }}
