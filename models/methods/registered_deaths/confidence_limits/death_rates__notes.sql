-- What widened limits cover, in words. A table adjusted by a completeness of 1 is measured, not corrected.
with

causes as (
    select
        table_id,
        {{ ordered_text('cause', ', and ', 'cause') }} as listed
    from (
        select distinct
            table_id,
            cause
        from {{ ref('all_doubts') }}
    ) as doubts
    where cause != 'years'
    group by table_id
)

select
    choices.table_id,
    case when choices.variant = 'adjusted' and chosen.completeness = 1 then 'measured' end as evidence,
    cast(null as double) as reference_year,
    case
        when causes.table_id is not null
            then concat_ws(
                ', and ',
                case when counts.population_id is not null then 'chance in the counts of deaths' end,
                causes.listed
            )
    end as limits_cover
from {{ ref('death_rate_choices') }} as choices
left join causes on choices.table_id = causes.table_id
left join {{ ref('counted_totals') }} as counts on choices.population_id = counts.population_id
left join {{ ref('chosen_completeness') }} as chosen on choices.population_id = chosen.population_id
where causes.table_id is not null or (choices.variant = 'adjusted' and chosen.completeness = 1)
