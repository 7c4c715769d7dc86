-- 95% limits from errors of ln e(x) measured out of sample, and the anchor's own limits if it has any. A second figure
-- takes away the measured share of both, and adds a doubt of its own that grows with how far it moves the table.
-- The limits reach a measured table of the same population and time. A table held to a given e0 has none.
with

figures as (
    select * from {{ ref('second_figures') }}
    where obstacle is null
),

unmoved_schedules as (
    select * from {{ ref('anchored_schedules') }}
    where population_id in (select figures.population_id from figures)
),

unmoved as ({{ life_table_columns('unmoved_schedules', 'population_id') }}),

parts as (
    select
        tables.table_id,
        tables.population_id,
        ages.age,
        {{ anchored_variance('choices', 'errors') }}
        + coalesce(power(choices.weight * ln(anchor.ex_upper / greatest(anchor.ex_lower, 0.1e0)) / 3.92e0, 2), 0e0)
            as anchor_variance,
        coalesce(
            figures.weight
            * (1 - case figures.figure when 'adult_mortality' then errors.adult_share else errors.crude_share end),
            0e0
        ) as explained,
        coalesce(ln(ages.ex / unmoved.ex), 0e0) as moved,
        coalesce(power(ln(gaps.own_e0 / gaps.e0) / 1.96e0, 2), 0e0) as gap_variance
    from {{ ref('anchored_positions') }} as positions
    inner join {{ ref('anchor_choices') }} as choices on positions.population_id = choices.population_id
    inner join {{ ref('estimated_tables') }} as tables
        on positions.population_id = tables.population_id and tables.method = 'state_anchored'
    inner join {{ ref('estimated_table_ages') }} as ages on tables.table_id = ages.table_id
    inner join {{ ref('anchor_errors') }} as errors on positions.given_measure = errors.entry and ages.age = errors.age
    left join {{ ref('death_rates__limits') }} as anchor
        on choices.anchor_table_id = anchor.table_id and ages.age = anchor.age and anchor.ex_upper > 0
    left join figures on positions.population_id = figures.population_id
    left join {{ ref('own_table_gaps') }} as gaps on positions.population_id = gaps.population_id
    left join unmoved on positions.population_id = unmoved.population_id and ages.age = unmoved.age
    where positions.e0 is null
),

-- Missed deaths look like low mortality, so the limits of a table that a figure raises reach back to the one
-- without it.
variances as (
    select
        table_id,
        population_id,
        age,
        anchor_variance * (1 - explained) + power(moved * case when moved > 0 then 0.5e0 else 0.25e0 end, 2)
        + gap_variance as variance
    from parts
)

select * from ({{ limits_from_variances('variances') }}) as limits
