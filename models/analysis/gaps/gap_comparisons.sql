-- Pairs of recommended tables whose populations differ in one key. A pair belongs to the population of its `to` table.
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
        {{ parent_of('populations') }} as parent
    from {{ ref('published_tables') }} as published
    inner join {{ ref('populations') }} as populations on published.population_id = populations.population_id
    where published.recommended and populations.dataset in (select requests.dataset from requests)
),

-- Names repeat: an area with none above it comes first, and of two districts with one name neither is taken.
parents as (
    select * from tables
    where area in (select children.parent from tables as children) and area is distinct from parent_area
    qualify count(*) over (
        partition by dataset, area, residence, period_start, period_end, sex, scenario order by parent_area is not null
    ) = 1
),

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
        parents.table_id as from_table_id,
        tables.table_id as to_table_id
    from tables
    inner join parents
        on
            tables.parent = parents.area
            {% for key in ['dataset', 'residence', 'period_start', 'period_end', 'sex', 'scenario'] %}
                and tables.{{ key }} = parents.{{ key }}
            {% endfor %}
)

select
    tables.population_id,
    pairs.comparison,
    pairs.from_table_id,
    pairs.to_table_id,
    {{ sort_key(key_columns('tables') ~ ', pairs.comparison', id_of(['pairs.to_table_id', 'pairs.comparison'])) }}
        as comparison_id
from pairs
inner join tables on pairs.to_table_id = tables.table_id
inner join requests on tables.population_id = requests.population_id
where pairs.from_table_id is not null and requests.gap_comparisons in ('all', pairs.comparison)
