-- What a model life table can be entered with, as proportions; null where unknown. Children ever born give under-five
-- mortality only where the indicators give no child mortality. entry_year is the date that the figures describe.
-- child_error is the standard error of child mortality, as a share of it.
with

indicators as (
    select
        population_id,
        e0,
        infant_mortality_per_1000 / 1000 as infant_q,
        under_five_mortality_per_1000 / 1000 as under_five_q,
        adult_mortality_per_1000 / 1000 as adult_q,
        crude_death_rate_per_1000 / 1000 as crude_rate,
        coalesce(
            under_five_mortality_se_per_1000 / under_five_mortality_per_1000,
            infant_mortality_se_per_1000 / infant_mortality_per_1000
        ) as child_error
    from {{ ref('input_indicators') }}
),

mothers as (
    select
        population_id,
        avg(model_q5) as under_five_q,
        avg(reference_date) as reference_date,
        -- Means per woman say nothing of the size of the sample.
        1 / sqrt(nullif(sum(case when women > 1 then dead end), 0)) as child_error
    from {{ ref('brass_estimates') }}
    where in_summary
    group by population_id
)

select
    populations.population_id,
    indicators.e0,
    indicators.infant_q,
    indicators.adult_q,
    indicators.crude_rate,
    coalesce(indicators.infant_q, indicators.under_five_q) is null and mothers.under_five_q is not null
        as from_children,
    case when from_children then mothers.under_five_q else indicators.under_five_q end as under_five_q,
    case when from_children then mothers.child_error else indicators.child_error end as child_error,
    case when from_children then mothers.reference_date else {{ period_midpoint('populations') }} end as entry_year
from indicators
full outer join mothers on indicators.population_id = mothers.population_id
inner join {{ ref('populations') }} as populations
    on coalesce(indicators.population_id, mothers.population_id) = populations.population_id
where coalesce(indicators.e0, indicators.infant_q, indicators.under_five_q, mothers.under_five_q) is not null
