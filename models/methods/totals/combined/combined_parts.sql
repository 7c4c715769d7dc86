-- The best table from birth of each part of a total; null where it has none. A table that may not be quoted goes
-- last, and the others follow `recommend` and the order of evidence.
with

parts as (
    select
        eligible.population_id,
        case when eligible.is_by_people then 'by_people' else 'by_births' end as variant,
        eligible.has_summed_deaths,
        parts.population_id as part_id,
        parts.sex,
        concat_ws(', ', parts.area, parts.residence, parts.period, parts.sex) as label
    from {{ ref('combined__eligible') }} as eligible
    inner join {{ ref('total_parts') }} as totals
        on eligible.population_id = totals.total_id and totals.input_table = 'life_table'
    inner join {{ ref('populations') }} as parts on totals.part_base_id = parts.base_id and parts.scenario = 'base'
    where eligible.obstacle is null
),

tables as (
    select
        *,
        table_id not in (select quotable.table_id from {{ ref('quotable_observed_tables') }} as quotable)
            as is_passed_over
    from {{ ref('observed_tables') }}
    union all
    select
        *,
        table_id in (select barred.table_id from {{ ref('barred_estimates') }} as barred) as is_passed_over
    from {{ ref('estimated_tables') }}
),

settings as ({{ settings_for('(select part_id as population_id from parts) as subjects', texts=['recommend']) }}),

best as (
    select
        tables.*,
        coalesce(by_variant.evidence, by_method.evidence) as evidence
    from tables
    inner join settings on tables.population_id = settings.population_id
    left join {{ ref('methods') }} as by_variant
        on tables.method = by_variant.method and tables.variant = by_variant.variant
    left join {{ ref('methods') }} as by_method on tables.method = by_method.method and by_method.variant is null
    where tables.fault is null and tables.first_age = 0 and tables.variant not like '%as_published%'
    qualify row_number() over (
        partition by tables.population_id
        order by
            tables.method != settings.recommend,
            tables.is_passed_over,
            coalesce(by_variant.evidence_rank, by_method.evidence_rank, 999),
            tables.variant
    ) = 1
)

select
    {{ id_of(['parts.population_id', "'combined'", 'parts.variant']) }} as table_id,
    parts.population_id,
    parts.variant,
    parts.part_id,
    parts.sex,
    parts.label,
    best.table_id as part_table_id,
    best.evidence,
    count(*) over (partition by parts.population_id) as part_count,
    count(best.table_id) over (partition by parts.population_id)
    = count(*) over (partition by parts.population_id) as is_whole
from parts
left join best on parts.part_id = best.population_id
-- Where every part rests on its deaths as recorded, the sum of those deaths is the total.
qualify
    not parts.has_summed_deaths
    or not min(coalesce(best.variant = 'recorded', true)) over (partition by parts.population_id)
