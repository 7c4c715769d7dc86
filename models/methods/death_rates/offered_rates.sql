-- Death rates before their own checks: from deaths where there are any, else as given.
with

rates as (
    select
        population_id,
        age,
        deaths / exposure as mx,
        deaths,
        exposure,
        years,
        'deaths' as given_as,
        file,
        row_number
    from {{ ref('deaths_and_exposure') }}
    where exposure > 0
    union all
    select
        population_id,
        age,
        mx,
        null as deaths,
        null as exposure,
        null as years,
        given_as,
        file,
        row_number
    from {{ ref('input_death_rates') }}
    where population_id not in (select counted.population_id from {{ ref('deaths_and_exposure') }} as counted)
)

select
    *,
    lead(age) over (partition by population_id order by age) - age as age_width
from rates
