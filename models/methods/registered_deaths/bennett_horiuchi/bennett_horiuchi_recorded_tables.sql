-- The life table of the rates as recorded. Below age 5, which is never adjusted, it holds for every estimate.
with

rates as (
    select
        recorded.*,
        assumptions.sex,
        assumptions.a0_rule,
        assumptions.infant_q,
        'midpoint' as ax_rule,
        cast(null as double) as open_age_growth_rate
    from {{ ref('recorded_rates') }} as recorded
    inner join {{ ref('bennett_horiuchi_assumptions') }} as assumptions
        on recorded.population_id = assumptions.population_id
),

schedules as ({{ schedule_from_rates('rates', 'population_id') }})

{{ life_table_columns('schedules', 'population_id') }}
