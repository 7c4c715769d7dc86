-- What is wrong with a population table as a whole.
with

totals as (
    select
        totals.*,
        populations.period,
        {{ decimal_year('totals.written_date') }}
        between populations.period_start - 1 and populations.period_end + 2 as date_fits
    from {{ ref('population_totals') }} as totals
    inner join {{ ref('populations') }} as populations on totals.population_id = populations.population_id
),

cells as (
    select
        keyed.*,
        totals.is_count,
        coalesce(keyed.age > totals.open_age and totals.open_age >= 90, false) as is_empty_top
    from {{ ref('keyed_population') }} as keyed
    inner join totals on keyed.population_id = totals.population_id
    where keyed.unreadable is null
)

{{ finding('error', 'missing_value', 'The population at age {age} is empty. Give it, or 0 if there was nobody.',
    'cells',
    'age is not null and not is_empty_top and case when is_count then population else population_percent end is null',
    age='age', located=true, once=true) }}
union all
{{ finding('warning', 'empty_top_groups', 'The population is empty from age {age}, so the group before is the open
    one.', 'cells', 'is_empty_top', age='age', located=true, once=true) }}
union all
{{ finding('warning', 'total_assumed',
    'The row of the population with no age equals the sum of the others, so it is taken as their total.',
    'totals', 'has_total_row', located=true) }}
union all
{{ finding('error', 'missing_value', 'The population has no stated age at all. Fill the column age.',
    'totals', 'coalesce(stated, 0) = 0 and unstated > 0', located=true) }}
union all
{{ finding('error', 'wrong_unit',
    'population_percent adds up to {stated + unstated:2}, not 100. Give percentages of this population alone, for
    all ages.',
    'totals', 'not is_count and stated > 0 and abs(stated + unstated - 100) > 3', located=true) }}
union all
{{ finding('error', 'bad_value', 'source, census_date or new_sample differs between the ages of one population.
    Give one of each.',
    'totals', 'contradicts_itself', located=true) }}
union all
{{ finding('error', 'bad_value',
    'census_date is "{written_date}". Write a date in the period {period}, in the form 2011-03-01 or 2011.16.',
    'totals', 'written_date is not null and not coalesce(date_fits, false)', located=true) }}
union all
{{ finding('warning', 'nobody_counted', 'The population is 0 at every age, so it is skipped.',
    'totals', 'stated = 0 and unstated = 0', located=true) }}
union all
{{ finding('warning', 'age_not_stated',
    'Age is not stated for {100 * unstated / (stated + unstated):2}% of the population. They are spread over the
    ages pro rata.',
    'totals', 'stated > 0 and unstated > 0', located=true) }}
