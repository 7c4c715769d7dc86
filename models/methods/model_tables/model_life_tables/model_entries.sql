-- What a model life table can be entered with, as proportions; null where unknown. Children ever born give under-five
-- mortality only where the indicators give no child mortality. entry_year is the date that the figures describe.
with

figures as (
    select
        population_id,
        e0,
        infant_mortality_per_1000 / 1000 as infant_q,
        under_five_mortality_per_1000 / 1000 as under_five_q,
        cast(null as double) as brass_q,
        cast(null as double) as reference_date
    from {{ ref('input_indicators') }}
    where coalesce(e0, infant_mortality_per_1000, under_five_mortality_per_1000) is not null
    union all
    select
        population_id,
        null as e0,
        null as infant_q,
        null as under_five_q,
        model_q5 as brass_q,
        reference_date
    from {{ ref('brass_estimates') }}
    where in_summary
),

merged as (
    select
        population_id,
        max(e0) as e0,
        max(infant_q) as infant_q,
        max(under_five_q) as under_five_q,
        avg(brass_q) as brass_q,
        avg(reference_date) as reference_date
    from figures
    group by population_id
)

select
    merged.population_id,
    merged.e0,
    merged.infant_q,
    coalesce(merged.infant_q, merged.under_five_q) is null and merged.brass_q is not null as from_children,
    case when from_children then merged.brass_q else merged.under_five_q end as under_five_q,
    case when from_children then merged.reference_date else {{ period_midpoint('populations') }} end as entry_year
from merged
inner join {{ ref('populations') }} as populations on merged.population_id = populations.population_id
