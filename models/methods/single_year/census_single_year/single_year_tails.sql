-- The law of old age, hazard = constant + level * growth ^ (age - last_age) (West Bengal paper, section 2.4).
-- Makeham's goes through the sums of the last three pairs of ages, and Gompertz's through the last two ages.
with

hazards as (
    select
        *,
        -ln(case when px > 0 then px end) as hazard
    from {{ ref('whole_age_survival') }}
),

ends as (
    select
        population_id,
        last_age,
        min(case when age >= 4 and not (px > 0 and px <= 1) then age end) as impossible_age,
        {% for years_back in [4, 2, 0] %}
            sum(case when last_age - age in ({{ years_back }}, {{ years_back + 1 }}) then hazard end)
                as pair_{{ loop.index }},
        {% endfor %}
        max(case when age = last_age then hazard end) as last_hazard
    from hazards
    group by population_id, last_age
),

laws as (
    select
        ends.*,
        requests.tail_law as asked_law,
        coalesce(requests.tail_from_age, ends.last_age + 1) as tail_from_age,
        last_hazard / nullif(pair_3 - last_hazard, 0) as gompertz_growth,
        case
            when pair_2 > pair_1 and pair_3 - pair_2 > pair_2 - pair_1 then sqrt((pair_3 - pair_2) / (pair_2 - pair_1))
        end as makeham_growth,
        asked_law = 'makeham' and makeham_growth is not null as is_makeham,
        case when is_makeham then makeham_growth else gompertz_growth end as growth,
        case
            when is_makeham then (pair_3 - pair_2) * power(growth, 3) / ((1 + growth) * (growth * growth - 1))
            else last_hazard
        end as level
    from ends
    inner join {{ ref('single_year_requests') }} as requests on ends.population_id = requests.population_id
)

select
    population_id,
    last_age,
    tail_from_age,
    asked_law,
    case when is_makeham then 'makeham' else 'gompertz' end as law,
    case when is_makeham then (pair_3 - level * (1 + 1 / growth)) / 2 else 0 end as constant,
    level,
    growth,
    impossible_age,
    case
        when impossible_age is not null then 'negative_mortality'
        when tail_from_age > last_age + 1 then 'tail_starts_too_late'
        when not coalesce(growth > 1, false) then 'tail_does_not_rise'
    end as fault
from laws
