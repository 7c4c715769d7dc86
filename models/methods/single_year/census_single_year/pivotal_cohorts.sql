-- Ten-year survival from the middle year of each five-year group (West Bengal paper, section 2.3 a).
{% set multipliers = ['osculatory', 'sprague'] %}
with

requests as (select * from {{ ref('single_year_requests') }}),

-- Infants who will not see their first birthday swell the group 0-4, and a polynomial would spread them to age 2.
-- They live about a third of a year, and the refined form takes them out.
closed_groups as (
    select
        counts.population_id,
        counts.census,
        counts.age,
        counts.population * case when counts.census = 2 then requests.date_factor else 1 end / case
            when counts.age = 0 and requests.single_year_form = 'refined' and requests.q0 is not null
                then 1 + requests.q0 / 3 / (5 * (1 - requests.q0))
            else 1
        end as population
    from {{ ref('corrected_censuses') }} as counts
    inner join requests on counts.population_id = requests.population_id
    where counts.age < case when counts.census = 1 then requests.first_to else requests.second_to end
),

{% for name in ['first', 'second'] %}
    {{ name }}_groups as (
        select * from closed_groups
        where census = {{ loop.index }}
    ),

    {{ name }}_years as ({{ split_by_multipliers(name ~ '_groups', multipliers) }}){{ ',' if not loop.last }}
{% endfor %}

select
    requests.population_id,
    requests.single_year_form,
    first_years.age,
    first_years.population as first_count,
    second_years.population as second_count,
    case when least(first_count, second_count) > 0 then second_count / first_count end as survival_ratio,
    -ln(survival_ratio) as ten_year_hazard
from requests
inner join first_years
    on requests.population_id = first_years.population_id and requests.single_year_multipliers = first_years.method
inner join second_years
    on
        {{ same('first_years', 'second_years', ['population_id', 'method']) }}
        and first_years.age + 10 = second_years.age
where first_years.age % 5 = 2 and first_years.age + 3 <= requests.single_year_last_age
