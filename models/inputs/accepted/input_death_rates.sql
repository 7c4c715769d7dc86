{{ config(materialized='view') }}
-- Death rates per person-year.
select
    population_id,
    cast(age as int) as age,
    coalesce(accepted.mx, death_rate_per_1000 / 1000) as mx,
    case when accepted.mx is null then 'death_rate_per_1000' else 'mx' end as given_as,
    file,
    row_number
from ({{ accepted_rows('keyed_death_rates') }}) as accepted
where coalesce(accepted.mx, death_rate_per_1000) is not null
