-- Bhat (2000): rates from age 5 are divided by completeness, and the children's stay as recorded.
{# Not a CTE, which DuckDB would copy whole because it is read three times. #}
{% set rates %}
(
    select
        variants.*,
        recorded.age,
        recorded.age_width,
        own.ax_years,
        recorded.mx / case when recorded.age >= variants.adjust_from_age then variants.completeness else 1 end as mx
    from {{ ref('recorded_rates') }} as recorded
    inner join {{ ref('death_rate_variants') }} as variants on recorded.population_id = variants.population_id
    left join {{ ref('own_separation_factors') }} as own
        on recorded.population_id = own.population_id and recorded.age = own.age
)
{% endset %}
with schedules as ({{ schedule_from_rates(rates, 'population_id, variant', own_ax='ax_years') }})

select
    *,
    'death_rates' as method
from schedules
