-- The tables that reach the marts, with the recommended one of each population marked. After the setting
-- `recommend`, a table that may be quoted goes before one that may not, unless it is an estimate that starts too late
-- to give e0, or a projection into a period that has data of its own. Then the rank of its evidence decides.
with

sound as (select * from {{ ref('table_verdicts') }}),

settings as ({{ settings_for('sound', texts=['recommend']) }}),

ranked as (
    select
        sound.*,
        sound.variant like '%as_published%' as is_as_published,
        sound.method = settings.recommend as is_asked_for,
        sound.evidence in ('supplied', 'measured', 'corrected') as is_observed,
        coalesce(by_variant.evidence_rank, by_method.evidence_rank, 999) as evidence_rank
    from sound
    inner join settings on sound.population_id = settings.population_id
    left join {{ ref('methods') }} as by_variant
        on sound.method = by_variant.method and sound.variant = by_variant.variant
    left join {{ ref('methods') }} as by_method on sound.method = by_method.method and by_method.variant is null
),

compared as (
    select
        *,
        max(is_observed and first_age = 0) over (partition by population_id) as has_observed
    from ranked
)

select
    table_id,
    {{ life_table_id('table_id') }} as life_table_id,
    population_id,
    method,
    variant,
    first_age,
    open_age,
    not is_as_published and row_number() over (
        partition by population_id
        order by
            is_as_published asc,
            is_asked_for desc,
            is_set_aside asc,
            do_not_quote or (first_age > 0 and not is_observed) or (evidence = 'projected' and has_observed) asc,
            variant = 'benchmarked' desc,
            evidence_rank asc,
            method asc,
            variant asc
    ) = 1 as recommended
from compared
