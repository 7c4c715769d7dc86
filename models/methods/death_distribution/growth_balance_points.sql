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
        {% for column in ['first_count', 'second_count', 'deaths', 'net_migrants'] %}
            sum({{ column }}) over age_and_over as {{ column }}_above{{ ',' if not loop.last }}
        {% endfor %}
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
