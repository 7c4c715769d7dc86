{{ config(materialized='view') }}
-- Death rates per person-year. The checks allow empty rates only at the top, where they leave the group before open.
with

empty_tops as (
    select
        population_id,
        min(age) as first_empty_age
    from {{ ref('keyed_death_rates') }}
    where coalesce(mx, death_rate_per_1000) is null
    group by population_id
)

select
    accepted.population_id,
    cast(accepted.age as int) as age,
    case
        when accepted.age + accepted.age_width = empty_tops.first_empty_age then null
        else cast(accepted.age_width as int)
    end as age_width,
    coalesce(accepted.mx, accepted.death_rate_per_1000 / 1000) as mx,
    case when accepted.mx is null then 'death_rate_per_1000' else 'mx' end as given_as,
    accepted.file,
    accepted.row_number
from ({{ accepted_rows('keyed_death_rates') }}) as accepted
left join empty_tops on accepted.population_id = empty_tops.population_id
where coalesce(accepted.mx, accepted.death_rate_per_1000) is not null
