-- Bhat (2000), Table 6. One estimate has printed inputs. Two more follow from the variant of Table 5 that he chose, and
-- where both sexes' deaths from age 5 are complete, so are those of all ages.
{% set keys = ['area', 'period', 'sex'] %}
with

printed as (select * from {{ ref('bhat_2000_completeness') }}),

preferred as (
    select
        populations.*,
        ranked.completeness
    from {{ ref('ranked_completeness') }} as ranked
    inner join {{ ref('populations') }} as populations on ranked.population_id = populations.population_id
    where ranked.is_best and populations.dataset = 'bhat_2000' and populations.scenario = 'base'
),

chosen as (
    select * from {{ ref('bhat_2000_variants') }}
    where variant = 6
),

worked as (
    select
        area,
        period,
        sex,
        'deaths_5_plus' as measure,
        completeness_young as completeness,
        'fitted_to_results' as basis,
        'The figure of Table 5, variant 6, rounded.' as note
    from chosen
    where sex = 'male'
    union all
    select
        chosen.area,
        chosen.period,
        'both' as sex,
        'births' as measure,
        sum(cells.computed * case when chosen.sex = 'male' then chosen.sex_ratio_at_birth_per_100 else 100 end)
        / (100 + max(chosen.sex_ratio_at_birth_per_100)) as completeness,
        'printed_intermediate' as basis,
        'From the two sexes of Table 5, variant 6, before rounding, weighted by their births.' as note
    from chosen
    inner join {{ ref('bhat_2000_variant_cells') }} as cells on {{ same('chosen', 'cells', keys) }}
    where cells.source_table = 'Table 5, variant 6' and cells.measure = 'birth_completeness'
    group by chosen.area, chosen.period
    union all
    select
        area,
        period,
        'both' as sex,
        'deaths_all_ages' as measure,
        1e0 as completeness,
        'printed_intermediate' as basis,
        'Both sexes are printed as complete from age 5, so the age distribution does not matter.' as note
    from printed
    where measure = 'deaths_5_plus'
    group by area, period
    having min(printed.completeness) = 1
)

select
    'bhat_2000' as dataset,
    'Table 6' as source_table,
    printed.area,
    printed.period,
    printed.sex,
    concat('completeness_', printed.measure, '_', printed.estimate) as measure,
    printed.completeness as published,
    coalesce(preferred.completeness, worked.completeness) as computed,
    0.005 as tolerance,
    coalesce(worked.basis, 'inputs') as basis,
    case
        when printed.estimate = 'state_weighted' then 'The weights of the states are not printed.'
        when
            worked.basis is null
            and not (printed.area = 'Uttar Pradesh' and printed.period = '1981-90' and printed.sex = 'female')
            then 'The age distributions behind this estimate are not printed.'
    end as not_reproducible,
    worked.note
from printed
left join preferred on {{ same('printed', 'preferred', keys) }}
left join worked on {{ same('printed', 'worked', keys + ['measure']) }}
