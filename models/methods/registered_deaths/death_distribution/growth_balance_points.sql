-- Hill's (1987) general growth balance. For the people aged x and over, entry rate less growth rate is the death rate.
-- Net migrants count as entries.
with

cumulated as (
    select
        population_id,
        age,
        years_apart,
        sqrt(lag(first_count) over (partition by population_id order by age) * case
            when age_width is not null then second_count
        end) / 5 as entries,
        sum(first_count) over age_and_over as first_count_above,
        sum(second_count) over age_and_over as second_count_above,
        sum(deaths) over age_and_over as deaths_above,
        sum(net_migrants) over age_and_over as net_migrants_above
    from {{ ref('intercensal_deaths') }}
    window age_and_over as (partition by population_id order by age rows between current row and unbounded following)
)

select
    population_id,
    age,
    deaths_above / sqrt(first_count_above * second_count_above) as death_rate,
    (entries + net_migrants_above - (second_count_above - first_count_above) / years_apart)
    / sqrt(first_count_above * second_count_above) as entry_less_growth
from cumulated
