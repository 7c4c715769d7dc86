-- Death rates that allow for age, directly and against the area above, and the years of life lost.
select
    {{ key_columns('tables') }},
    tables.life_table_id,
    rates.cause,
    rates.standard,
    rates.deaths,
    rates.crude_rate_per_100000,
    rates.standardised_rate_per_100000,
    rates.standardised_rate_lower,
    rates.standardised_rate_upper,
    rates.expected_deaths,
    rates.excess_deaths,
    rates.smr,
    rates.smr_lower,
    rates.smr_upper,
    rates.years_lost,
    rates.years_lost_before_75,
    rates.counted_deaths,
    rates.person_years,
    rates.open_age,
    tables.evidence,
    tables.do_not_quote,
    tables.caution,
    nullif(concat_ws(' ', coverage.sample_note, rates.note), '') as note
from {{ ref('standardised_estimates') }} as rates
inner join {{ ref('analysed_tables') }} as tables on rates.population_id = tables.population_id
left join
    {{ ref('cause_coverage') }} as coverage
    on rates.population_id = coverage.population_id and rates.cause != 'all'
order by {{ key_columns('tables') }}, rates.cause != 'all', rates.cause
