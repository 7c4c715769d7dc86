-- Where a table from death rates departs from the plain rules, or rests on doubtful rates.
with

repaired as (
    select * from {{ ref('death_rates__schedules') }}
    where repair is not null
),

old_ages as (
    select
        *,
        lag(mx) over by_age as previous_mx,
        lag(age) over by_age as previous_age,
        lag(mx, 2) over by_age as earlier_mx,
        lag(age, 2) over by_age as earlier_age,
        lag(deaths) over by_age as previous_deaths,
        -- Two standard errors of the ratio of two rates, where the deaths are known.
        case
            when deaths is null then 0
            else 2 * sqrt(1 / greatest(deaths, 1e0) + 1 / greatest(previous_deaths, 1e0))
        end as chance
    from {{ ref('recorded_rates') }}
    where (age >= 55 and age < 95) or age_width is null
    window by_age as (partition by population_id order by age)
),

open_groups as (
    select
        old_ages.*,
        indicators.open_age_growth_rate,
        {{ open_rate_ratio(
            'old_ages.mx', 'old_ages.previous_mx', 'old_ages.earlier_mx',
            '(old_ages.age - old_ages.previous_age)', '(old_ages.previous_age - old_ages.earlier_age)'
        ) }} as share_of_implied
    from old_ages
    left join {{ ref('input_indicators') }} as indicators on old_ages.population_id = indicators.population_id
    where old_ages.age_width is null
)

-- From 90, sound rates do this too.
{{ finding('warning', 'rate_too_high',
    'The death rate at age {age} is so high that q would pass 1. It is taken as constant within the group, which gives
    q = {qx:5}. Check the rate.', 'repaired',
    "repair = 'rate_too_high' and (age < 90 or qx > 1 - exp(-age_width))", age='age', of_table=true, once=true) }}
union all
{{ finding('warning', 'open_rate_extrapolated',
    'There are too few deaths at {age} and over to close the table. Life expectancy there, {ax:1} years, is extrapolated
    from the rates from age 50. Pool more years, or lower the open age.',
    'repaired', "repair = 'open_rate_extrapolated'", age='age', of_table=true) }}
union all
{{ finding('warning', 'infants_not_apart',
    'The first group is read as ages 0-{age_width - 1}, so the table has no infant mortality. Give ages 0 and 1-4 apart,
    or infant_mortality_per_1000 with a group 0-4.', 'repaired', "repair = 'infants_not_apart'", age='age',
    of_table=true) }}
union all
{{ finding('warning', 'infant_mortality_unused',
    'The death rate at 0-4 implies under-five mortality of about {1000 * qx:0} per 1000, less than the infant mortality
    given. The group is left unsplit. Check both figures.',
    'repaired', "repair = 'infant_mortality_unused'", age='age', of_table=true) }}
union all
{{ finding('warning', 'old_age_rates_fall',
    'The death rate falls from {previous_mx:4} at age {previous_age} to {mx:4} at age {age}. Ages may be overstated or
    deaths missed, and life expectancy too high. Consider a lower open age.',
    'old_ages', 'age - previous_age >= 5 and age between 65 and 94 and mx * exp(chance) < previous_mx
        and coalesce(deaths, 1) > 0',
    age='age', method='death_rates', once=true) }}
union all
{{ finding('warning', 'open_rate_low',
    'The rate of the open group, {mx:4} at {age} and over, is {100 * share_of_implied:0}% of what the groups before it
    imply, so life expectancy is too high. If the rates stop at a closed group, add the older ages.',
    'open_groups', 'age <= 95 and share_of_implied * (1 + chance) < ' ~ lowest_open_rate_ratio('age')
        ~ ' and not ' ~ is_open_rate_too_low('mx', 'age'),
    age='age', method='death_rates') }}
union all
{{ own_ax_findings(ref('own_separation_factors'), 'death_rates') }}
union all
{{ finding('warning', 'low_open_age',
    'The open group starts at {age}. Its life expectancy is taken as 1 / rate, which is too high in a growing
    population. Give groups up to 80 or more if you have them.',
    'open_groups', 'age < 70 or (age = 70 and open_age_growth_rate is null and population_id not in (
        select population_id from ' ~ ref('chosen_completeness') ~ ' where open_age_growth_rate is not null))',
    age='age', method='death_rates') }}
union all
{{ finding('warning', 'growth_rate_unused',
    'open_age_growth_rate corrects an open group at 70 only. This one starts at {age}, so it is not used.',
    'open_groups', 'age != 70 and open_age_growth_rate is not null', age='age', method='death_rates') }}
