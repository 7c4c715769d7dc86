-- Rates that no population has, or that cannot close a life table.
with

levels as (
    select
        population_id,
        max(rates.given_as) as given_as,
        min(rates.file) as file,
        min(rates.row_number) as row_number,
        count(*) as groups,
        max(mx) as highest_rate,
        max(case when age_width is null then mx end) as open_rate,
        max(age) as open_age,
        min(mx) as lowest_rate,
        max(case when age = 0 and age_width = 1 then mx end) as infant_rate,
        max(case when age = 70 and age_width = 5 then mx end) as rate_at_70,
        max(case when age = 75 and age_width = 5 then mx end) as rate_at_75,
        max(case when age >= 50 and age_width is not null then mx end) as highest_old_rate
    from {{ ref('offered_rates') }} as rates
    group by population_id
)

{{ finding('error', 'wrong_unit',
    "The death rate at age {age} is {mx:4} per person, which no population has. {case given_as
        when 'mx' then 'The rates look like rates per 1000, which belong in the column death_rate_per_1000.'
        when 'deaths'
            then 'Check that the population is not in thousands, and give years if the deaths cover several.'
        else 'The rates look like rates per 100,000, or counts; death_rate_per_1000 takes rates per 1000.' end}",
    ref('offered_rates'), '(mx > 1 and age < 70) or (mx > 3 and age < 95) or mx * age_width > 30',
    age='age', located=true, once=true) }}
union all
{{ finding('error', 'wrong_unit',
    "The highest death rate is {highest_rate:6} per person, far too low for any population. {case given_as
        when 'death_rate_per_1000'
            then 'The rates look like proportions per person, not per 1000: put them in the column mx.'
        when 'deaths' then 'Check that the deaths are not in thousands.'
        else 'mx takes deaths per person-year.' end}",
    'levels', 'highest_rate > 0 and highest_rate < 0.002e0', located=true) }}
union all
{# In a five-year group q passes 0.3 by age 85, and 0.15 more in each group after it. Rates stay below that. #}
{{ finding('error', 'probabilities_as_rates',
    'The death rate at {open_age} and over is exactly 1, so these look like probabilities of dying. Put them in the
    column qx.', 'levels',
    "given_as != 'deaths' and open_rate = 1 and lowest_rate > 0 and highest_rate = 1
        and highest_old_rate > case when open_age < 90 then 0.05e0 else 0.3e0 + 0.03e0 * (open_age - 90) end",
    age='open_age', located=true) }}
union all
{# A probability is about five times its group's rate, but equals the infants'. Real and model tables stay a fifth below
   these bounds, which were set with them in view. #}
{{ finding('warning', 'rates_like_probabilities',
    'The death rate at 75-79 is {rate_at_75:3}, which no population with an infant death rate of {infant_rate:4} has.
    If these are probabilities of dying, put them in the column qx.', 'levels',
    "given_as != 'deaths' and highest_rate < 1 and rate_at_70 > 0.09e0 + 0.5e0 * infant_rate
        and rate_at_75 > 0.14e0 + 0.7e0 * infant_rate", located=true) }}
union all
{{ finding('error', 'open_rate_too_low',
    'The death rate at {open_age} and over is {open_rate:5}, too low to close a life table, and there are no deaths
    from age 50 to extrapolate from. Check that the oldest groups are there, or pool more years or areas.',
    'levels',
    'groups > 1 and (highest_rate = 0 or highest_rate >= 0.002e0) and coalesce(highest_old_rate, 0) = 0 and '
        ~ is_open_rate_too_low('open_rate', 'open_age'),
    age='open_age', located=true) }}
union all
{{ finding('error', 'one_age_group',
    'There is one age group only, {open_age} and over. A life table needs rates by age.',
    'levels', 'groups = 1', located=true) }}
