-- What a reader must know of each sound table whose population has no error. The seed `problem_codes` says which
-- warnings bar quoting, and words the caution. A table's notes come first, then its origin's, then its method's row.
with

sound as (
    select * from {{ ref('offered_tables') }} as offered
    where fault is null and not exists (
        select 1 from {{ ref('method_problems') }} as problems
        where problems.population_id = offered.population_id and problems.severity = 'error'
    )
),

codes as (
    select
        *,
        row_number() over (order by bars_quoting desc, priority asc, code asc) as gravity
    from {{ ref('problem_codes') }}
),

warned as (
    select
        warnings.table_id,
        sum(warnings.findings) as warning_count,
        bool_or(warnings.sets_aside) as is_set_aside,
        min(codes.gravity) as gravity
    from {{ ref('table_warnings') }} as warnings
    left join codes on warnings.code = codes.code
    group by warnings.table_id
),

-- The table that another only re-expresses, as its single years do.
originals as (
    select
        origins.table_id,
        min(origin.table_id) as original_id,
        min_by(origin.variant, origin.table_id) as variant
    from {{ ref('table_origins') }} as origins
    inner join {{ ref('offered_tables') }} as made on origins.table_id = made.table_id
    inner join {{ ref('offered_tables') }} as origin on origins.origin_table_id = origin.table_id
    where made.population_id = origin.population_id and made.method = origin.method
    group by origins.table_id
),

limited as (select distinct table_id from {{ ref('expectancy_limits') }})

select
    sound.table_id,
    sound.population_id,
    sound.method,
    sound.variant,
    sound.first_age,
    sound.open_age,
    cast(coalesce(warned.warning_count, 0) as int) as warning_count,
    coalesce(codes.bars_quoting, false) as do_not_quote,
    codes.caution,
    coalesce(warned.is_set_aside, false) as is_set_aside,
    coalesce(notes.evidence, original_notes.evidence, by_variant.evidence, by_method.evidence) as evidence,
    coalesce(
        notes.reference_year,
        original_notes.reference_year,
        (populations.period_start + populations.period_end + 1) / 2e0
    ) as reference_year,
    coalesce(notes.limits_cover, case
        when limited.table_id is not null
            then coalesce(original_notes.limits_cover, by_variant.limits_cover, by_method.limits_cover)
        else concat('no limits: ', coalesce(by_variant.why_no_limits, by_method.why_no_limits))
    end) as limits_cover
from sound
inner join {{ ref('populations') }} as populations on sound.population_id = populations.population_id
left join warned on sound.table_id = warned.table_id
left join codes on warned.gravity = codes.gravity
left join limited on sound.table_id = limited.table_id
left join originals on sound.table_id = originals.table_id
left join {{ ref('table_notes') }} as notes on sound.table_id = notes.table_id
left join {{ ref('table_notes') }} as original_notes on originals.original_id = original_notes.table_id
left join {{ ref('methods') }} as by_variant
    on sound.method = by_variant.method and coalesce(originals.variant, sound.variant) = by_variant.variant
left join {{ ref('methods') }} as by_method on sound.method = by_method.method and by_method.variant is null
