-- The life table that each estimate implies. Its ages 5-14 give the variable-r birth rates.
with

rates as (
    select
        worksheet.estimate_id,
        worksheet.age,
        case when worksheet.age < 70 then 5 end as age_width,
        worksheet.adjusted_deaths_young / worksheet.population_percent as mx,
        worksheet.growth_rate as open_age_growth_rate,
        assumptions.sex,
        assumptions.a0_rule,
        assumptions.infant_q,
        'midpoint' as ax_rule
    from {{ ref('bennett_horiuchi_worksheet') }} as worksheet
    inner join {{ ref('natural_increase_searches') }} as searches on worksheet.estimate_id = searches.estimate_id
    inner join {{ ref('bennett_horiuchi_assumptions') }} as assumptions
        on searches.population_id = assumptions.population_id
),

schedules as ({{ schedule_from_rates('rates', 'estimate_id') }})

{{ life_table_columns('schedules', 'estimate_id') }}
