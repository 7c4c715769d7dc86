-- Each count of people under each smoothing, with the ratio of the smoothed total to the counted one.
with

totals as (
    select
        population_id,
        method,
        sum(population) as total
    from {{ ref('smoothed_counts') }}
    group by population_id, method
),

-- Numbering the smoothings first spares millions of rows a sort on text.
smoothings as (
    select
        populations.*,
        totals.method,
        totals.total / distributions.total as total_ratio,
        {{ sort_key(key_columns() ~ ', totals.method', id_of(['totals.population_id', 'totals.method'])) }}
            as smoothing_number
    from totals
    inner join {{ ref('populations') }} as populations on totals.population_id = populations.population_id
    inner join {{ ref('age_distributions') }} as distributions on totals.population_id = distributions.population_id
)

select
    {{ key_columns('smoothings') }},
    smoothed.method,
    smoothed.age,
    smoothed.age_width,
    smoothed.population,
    smoothed.repaired,
    smoothings.total_ratio
from {{ ref('smoothed_counts') }} as smoothed
inner join smoothings on {{ same('smoothed', 'smoothings', ['population_id', 'method']) }}
order by smoothings.smoothing_number, smoothed.age
