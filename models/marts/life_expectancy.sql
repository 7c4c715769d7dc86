with

-- A warning that names no method concerns all of its population's tables.
warnings as (
    select
        tables.table_id,
        count(*) as warning_count,
        max(problems.code in (
            'table_at_model_limit', 'far_from_whole', 'implausible_growth', 'implausible_e0',
            'small_population', 'wide_limits'
        )) as do_not_quote
    from {{ ref('all_problems') }} as problems
    inner join {{ ref('published_tables') }} as tables
        on
            problems.population_id = tables.population_id
            and (
                problems.method is null
                or (problems.method = tables.method and problems.variant is null)
                or (
                    problems.method = tables.method
                    and tables.variant in (problems.variant, concat(problems.variant, '_single_year'))
                )
                or (
                    problems.method in ('bennett_horiuchi', 'ggb', 'seg', 'ggb_seg')
                    and tables.variant in ('adjusted', 'adjusted_single_year')
                )
            )
    group by tables.table_id
)

select
    {{ key_columns() }},
    tables.life_table_id,
    tables.method,
    tables.variant,
    tables.recommended,
    summaries.e0,
    limits.ex_lower as e0_lower,
    limits.ex_upper as e0_upper,
    summaries.e5,
    summaries.e60,
    summaries.infant_mortality_per_1000,
    summaries.under_five_mortality_per_1000,
    summaries.adult_mortality_per_1000,
    tables.first_age,
    tables.open_age,
    cast(coalesce(warnings.warning_count, 0) as int) as warning_count,
    coalesce(warnings.do_not_quote, false) as do_not_quote
from {{ ref('published_tables') }} as tables
inner join {{ ref('populations') }} as populations on tables.population_id = populations.population_id
left join {{ ref('table_summaries') }} as summaries on tables.table_id = summaries.table_id
left join {{ ref('expectancy_limits') }} as limits on tables.table_id = limits.table_id and limits.age = 0
left join warnings on tables.table_id = warnings.table_id
order by {{ key_columns() }}, tables.recommended desc, tables.method, tables.variant
