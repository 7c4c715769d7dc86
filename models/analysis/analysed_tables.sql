-- The recommended tables that get health measures, each with its keys, its verdict and the table of the area above.
with

tables as (
    select
        populations.population_id,
        {{ key_columns() }},
        published.table_id,
        published.life_table_id,
        published.method,
        coalesce(benchmarks.source_variant, published.variant) as source_variant,
        benchmarks.population_id is not null as is_benchmarked,
        published.first_age,
        published.open_age,
        verdicts.evidence,
        verdicts.do_not_quote,
        verdicts.caution,
        requests.standard_population as standard,
        requests.ill_defined_causes,
        requests.adjust_from_age,
        case when coalesce(benchmarks.source_variant, published.variant) = 'adjusted' then chosen.completeness end
            as completeness
    from {{ ref('measure_requests') }} as requests
    inner join {{ ref('published_tables') }} as published on requests.population_id = published.population_id
    inner join {{ ref('table_verdicts') }} as verdicts on published.table_id = verdicts.table_id
    inner join {{ ref('populations') }} as populations on requests.population_id = populations.population_id
    left join {{ ref('chosen_completeness') }} as chosen on requests.population_id = chosen.population_id
    left join {{ ref('benchmark_choices') }} as benchmarks
        on requests.population_id = benchmarks.population_id and published.variant = 'benchmarked'
    where published.recommended and not requests.is_over_limit
),

parents as ({{ parent_tables('tables') }})

select
    tables.*,
    -- A table that may not be quoted is no yardstick for one that may.
    coalesce(above.do_not_quote and not tables.do_not_quote, false) as has_barred_parent,
    case when not has_barred_parent then above.population_id end as parent_id,
    case
        when above.evidence in ('modelled', 'projected')
            then concat('The SMR is against a ', above.evidence, ' table of the area above, not against its deaths.')
        when (above.evidence = 'corrected') != (tables.evidence = 'corrected') and not tables.is_benchmarked
            then 'Deaths are corrected in only one of this area and the area above, so the SMR may show missed deaths.'
        when above.caution != coalesce(tables.caution, '')
            then concat('The SMR is against the area above, whose caution is: ', above.caution)
    end as parent_note
from tables
left join parents on tables.table_id = parents.table_id
left join tables as above on parents.parent_table_id = above.table_id
