-- The headline figures of each published table, with its verdict.
select
    {{ key_columns() }},
    tables.life_table_id,
    tables.method,
    tables.variant,
    tables.recommended,
    summaries.e0,
    limits.ex_lower as e0_lower,
    limits.ex_upper as e0_upper,
    summaries.e5,
    summaries.e60,
    summaries.infant_mortality_per_1000,
    summaries.under_five_mortality_per_1000,
    summaries.adult_mortality_per_1000,
    tables.first_age,
    tables.open_age,
    verdicts.warning_count,
    verdicts.do_not_quote,
    verdicts.evidence,
    verdicts.reference_year,
    verdicts.limits_cover,
    verdicts.caution
from {{ ref('published_tables') }} as tables
inner join {{ ref('populations') }} as populations on tables.population_id = populations.population_id
inner join {{ ref('table_verdicts') }} as verdicts on tables.table_id = verdicts.table_id
left join {{ ref('table_summaries') }} as summaries on tables.table_id = summaries.table_id
left join {{ ref('expectancy_limits') }} as limits on tables.table_id = limits.table_id and limits.age = 0
order by {{ key_columns() }}, tables.recommended desc, tables.method, tables.variant
