-- Pairs of recommended tables whose populations differ in one key. A pair belongs to the population of its `to` table.
-- Forecasts are left out, so that the latest gap is never one.
with

requests as (
    select
        requests.population_id,
        requests.gap_comparisons,
        populations.dataset
    from {{ ref('gap_requests') }} as requests
    inner join {{ ref('populations') }} as populations on requests.population_id = populations.population_id
    where not requests.is_over_limit
),

tables as (
    select
        populations.*,
        published.table_id,
        published.life_table_id,
        published.method,
        published.variant,
        verdicts.do_not_quote,
        verdicts.caution
    from {{ ref('published_tables') }} as published
    inner join {{ ref('populations') }} as populations on published.population_id = populations.population_id
    inner join {{ ref('table_verdicts') }} as verdicts on published.table_id = verdicts.table_id
    where
        published.recommended
        and published.method != 'forecast'
        and populations.dataset in (select requests.dataset from requests)
),

parents as ({{ parent_tables('tables') }}),

pairs as (
    select
        'sex' as comparison,
        max(case when sex = 'male' then table_id end) as from_table_id,
        max(case when sex = 'female' then table_id end) as to_table_id
    from tables
    group by sexes_id
    union all
    select
        'residence' as comparison,
        max(case when residence = 'rural' then table_id end) as from_table_id,
        max(case when residence = 'urban' then table_id end) as to_table_id
    from tables
    where residence != 'total'
    group by dataset, parent_area, area, period_start, period_end, sex, scenario
    union all
    select
        'period' as comparison,
        -- Like with like where it can be: a year follows a year, and a span of years a span.
        coalesce(
            lag(table_id) over (
                partition by place_id, scenario, period_start = period_end
                order by period_start + period_end, period_start
            ),
            lag(table_id) over (partition by place_id, scenario order by period_start + period_end, period_start)
        ) as from_table_id,
        table_id as to_table_id
    from tables
    where
        place_id in (
            select repeated.place_id from tables as repeated
            group by repeated.place_id
            having count(*) > 1
        )
    union all
    select
        'parent' as comparison,
        parent_table_id as from_table_id,
        table_id as to_table_id
    from parents
)

select
    to_table.population_id,
    {{ key_columns('to_table') }},
    pairs.comparison,
    pairs.from_table_id,
    pairs.to_table_id,
    from_table.population_id as from_population_id,
    from_table.life_table_id as from_life_table_id,
    to_table.life_table_id as to_life_table_id,
    from_table.method = to_table.method and from_table.variant = to_table.variant as same_method,
    from_table.do_not_quote or to_table.do_not_quote as do_not_quote,
    case
        when from_table.do_not_quote and not to_table.do_not_quote then from_table.caution
        else coalesce(to_table.caution, from_table.caution)
    end as caution,
    {{ sort_key(key_columns('to_table') ~ ', pairs.comparison', id_of(['pairs.to_table_id', 'pairs.comparison'])) }}
        as comparison_id
from pairs
inner join tables as from_table on pairs.from_table_id = from_table.table_id
inner join tables as to_table on pairs.to_table_id = to_table.table_id
inner join requests on to_table.population_id = requests.population_id
where requests.gap_comparisons in ('all', pairs.comparison)
