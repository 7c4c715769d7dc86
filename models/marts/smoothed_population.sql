-- Every smoothing of every count. Each is one row until it is in order, which spares millions of rows a join and
-- a sort.
-- The linter takes the fields of a struct for tables.
-- noqa: disable=RF01
with

smoothings as (
    select
        population_id,
        method,
        sum(population) as total,
        {{ ordered_list(struct_of(['age', 'age_width', 'population', 'repaired']), 'age') }} as ages
    from {{ ref('smoothed_counts') }}
    group by population_id, method
),

in_order as (
    select
        {{ key_columns() }},
        smoothings.method,
        smoothings.ages,
        smoothings.total / distributions.total as total_ratio
    from smoothings
    inner join {{ ref('populations') }} as populations on smoothings.population_id = populations.population_id
    inner join {{ ref('age_distributions') }} as distributions on smoothings.population_id = distributions.population_id
    order by {{ key_columns() }}, smoothings.method
),

by_age as (
    select
        {{ key_columns('in_order') }},
        method,
        total_ratio,
        {{ list_items('ages') }} as smoothed
    from in_order
)

select
    {{ key_columns('by_age') }},
    method,
    smoothed.age,
    smoothed.age_width,
    smoothed.population,
    smoothed.repaired,
    total_ratio
from by_age
