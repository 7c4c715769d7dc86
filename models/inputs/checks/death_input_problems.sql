-- What is missing or contradictory in the deaths and death_rates tables.
with

totals as (select * from {{ ref('death_totals') }}),

deaths as (
    select
        keyed.*,
        keyed.deaths is null or (keyed.population is null and totals.stated_population is not null) as is_empty,
        -- Where nobody is left, tables leave the cells empty. Another table may still count people there.
        keyed.age >= 100 or coalesce(
            keyed.age > totals.last_filled_age
            and totals.last_filled_age >= case when totals.stated_population is null then 90 else 80 end
            and coalesce(keyed.deaths, 0) + coalesce(keyed.population, 0) = 0,
            false
        ) as may_be_empty
    from {{ ref('keyed_deaths') }} as keyed
    inner join totals on keyed.population_id = totals.population_id
    where keyed.unreadable is null and keyed.age is not null
),

rates as (
    select
        *,
        coalesce(mx, death_rate_per_1000) is null as is_empty
    from {{ ref('keyed_death_rates') }}
    where unreadable is null
),

filled as (
    select
        population_id,
        max(age) as last_age
    from rates
    where not is_empty
    group by population_id
),

empty_rates as (
    select
        rates.*,
        coalesce(rates.age > filled.last_age and filled.last_age >= 80, false) as is_at_top
    from rates
    left join filled on rates.population_id = filled.population_id
    where rates.is_empty and rates.age is not null
)

{{ finding('error', 'missing_value',
    "The {case when deaths is null then 'number of deaths' else 'population' end} at age {age} is empty. Give it:
    0 only if there were none.",
    'deaths', 'is_empty and not may_be_empty', age='age', located=true, once=true) }}
union all
{{ finding('warning', 'empty_top_groups', 'The figures at age {age} are empty, so the group before takes that age in.',
    'deaths', 'is_empty and may_be_empty', age='age', located=true, once=true) }}
union all
{{ finding('warning', 'total_assumed',
    'The row of deaths with no age equals the sum of the others, so it is taken as their total.',
    'totals', 'has_total_row', located=true) }}
union all
{{ finding('error', 'missing_value', 'No death has a stated age. Fill the column age.',
    'totals', 'coalesce(stated_deaths, 0) = 0 and unstated_deaths > 0', located=true) }}
union all
{{ finding('error', 'bad_value', 'years differs between the ages of one population. Give one figure.',
    'totals', 'years_differ', located=true) }}
union all
{{ finding('warning', 'age_not_stated',
    'Age is not stated for {100 * unstated_deaths / (stated_deaths + unstated_deaths):2}% of the deaths. They are spread
    over the ages pro rata.', 'totals', 'stated_deaths > 0 and unstated_deaths > 0', located=true) }}
union all
{{ finding('warning', 'age_not_stated',
    'Age is not stated for {100 * unstated_population / (stated_population + unstated_population):2}% of the population.
    They are spread over the ages pro rata.', 'totals', 'stated_population > 0 and unstated_population > 0',
    located=true) }}
union all
{{ finding('error', 'missing_value', 'The death rate at age {age} is empty. Give it, or 0 if nobody died.',
    'empty_rates', 'not is_at_top', age='age', located=true, once=true) }}
union all
{{ finding('warning', 'empty_top_groups', 'There are no death rates from age {age}, so the group before is the open
    one.',
    'empty_rates', 'is_at_top', age='age', located=true, once=true) }}
union all
{{ finding('error', 'missing_value', 'A death rate has no age. Give its age, or remove the row if it is for all ages.',
    'rates', 'age is null and not is_empty', located=true, once=true) }}
union all
{{ finding('error', 'bad_value',
    'At age {age}, mx is {mx} but death_rate_per_1000 is {death_rate_per_1000}. Keep one of the two columns.',
    'rates', 'abs(1000 * mx - death_rate_per_1000) > 0.051e0 + 0.01e0 * death_rate_per_1000',
    age='age', located=true, once=true) }}
