-- 95% limits from the errors of ln e(x) when states are read off their country's curves, once for each step from the
-- area to its curves. They hold for curves fitted as those were, and read near their tables. A given e0 has none.
with

variances as (
    select
        tables.table_id,
        tables.population_id,
        errors.age,
        greatest(entries.steps_up, 1) * errors.variance as variance
    from {{ ref('state_curve_entries') }} as entries
    inner join {{ ref('estimated_tables') }} as tables
        on entries.population_id = tables.population_id and tables.method = 'state_curves'
    inner join {{ ref('model_errors') }} as errors
        on
            {{ same('tables', 'errors', ['method', 'variant']) }}
            and errors.entry = case when entries.under_five_q is null then 'q1' else 'q5' end
    where
        entries.given_e0 is null
        and entries.curve_source in ('shipped', 'fitted')
        and greatest(entries.lowest_e0 - entries.e0, entries.e0 - entries.highest_e0)
        <= least({{ curve_reach() }}, entries.highest_e0 - entries.lowest_e0)
)

select * from ({{ limits_from_variances('variances') }}) as limits
